/**
 * Patterns as people write them, on the command line and in lists. Internal; {@code PatternLists}
 * is the way in, and docs/pattern-lists.md has the rules.
 *
 * <ul>
 *   <li>One pattern: {@code Notation} takes off ends, modifications and cut marks.
 *   <li>A file: {@code ListLines} feeds {@code FastaList}, {@code PrositeList} or {@code
 *       TableList}. {@code WorkbookList} makes such lines of a sheet.
 *   <li>A table's rows: each {@code RowSource} handles one kind of file or one way to part cells.
 *   <li>A table's columns: {@code TableLayout} finds the header, the patterns and the names, from
 *       each {@code Heading} and {@code CellKind}.
 * </ul>
 */
@NullMarked
package dev.lodestone.seq.pattern.list;

import org.jspecify.annotations.NullMarked;
