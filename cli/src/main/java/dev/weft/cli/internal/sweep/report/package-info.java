/** What a finished sweep writes and prints. */
@NullMarked
package dev.weft.cli.internal.sweep.report;

import org.jspecify.annotations.NullMarked;
