/** The known misconceptions, each as another way of working some of a solution's steps. Start at Catalogue. */
package stiff.check.mistake;
