/** The designs of Weft's tutorial, from a counter to a camera's JPEG encoder. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
