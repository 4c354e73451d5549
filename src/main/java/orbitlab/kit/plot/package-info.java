/** Figures as data. The server samples each one once; Chart.js draws it in the browser, and the same data becomes SVG for thumbnails, print and download. */
@NullMarked
package orbitlab.kit.plot;

import org.jspecify.annotations.NullMarked;
