/**
 * Internal: search with edits or mismatches, for needles whose positions are sets of bytes.
 *
 * <p>A search has two steps. A {@link dev.lodestone.engine.edit.PieceFilter} looks up pieces of the
 * needles, and names the few spans of the text where a needle may match. Then {@link
 * dev.lodestone.engine.edit.SpanVerifier} runs a bit-parallel algorithm over those spans and
 * applies the rule for what a match is. Where no filter pays, the span is the whole text.
 */
@NullMarked
package dev.lodestone.engine.edit;

import org.jspecify.annotations.NullMarked;
