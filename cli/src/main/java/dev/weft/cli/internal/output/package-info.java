/** What commands print and save: text, JSON, progress and files. */
@NullMarked
package dev.weft.cli.internal.output;

import org.jspecify.annotations.NullMarked;
