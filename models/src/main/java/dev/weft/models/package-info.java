/** Plain-Java references that the hardware is judged against. Nothing here can see the language. */
@NullMarked
package dev.weft.models;

import org.jspecify.annotations.NullMarked;
