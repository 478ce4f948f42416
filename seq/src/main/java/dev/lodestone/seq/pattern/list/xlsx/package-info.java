/** The sheets of an Excel workbook as text. Nothing here is loaded unless a list is a zip file. */
@NullMarked
package dev.lodestone.seq.pattern.list.xlsx;

import org.jspecify.annotations.NullMarked;
