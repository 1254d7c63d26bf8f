/** A generated folder: its contents, and how it replaces an earlier one. */
@NullMarked
package dev.weft.cli.folder;

import org.jspecify.annotations.NullMarked;
