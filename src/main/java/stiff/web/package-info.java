/** The site and the editor on this computer. {@link stiff.web.LocalServer} starts it; Routes lists what the editor calls. */
package stiff.web;
