/** A generated folder: its contents, and how it replaces an earlier one. */
@NullMarked
package dev.weft.cli.internal.folder;

import org.jspecify.annotations.NullMarked;
