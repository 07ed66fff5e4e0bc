/** The static site. {@link stiff.site.Site} maps paths to files, which a command writes out and a server looks up. */
package stiff.site;
