/** The tables and the file syntax of JPEG (ITU-T T.81). */
@NullMarked
package dev.weft.models.jpeg;

import org.jspecify.annotations.NullMarked;
