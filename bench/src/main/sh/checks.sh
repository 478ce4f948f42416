# shellcheck shell=bash
# What the checks in src/main/resources/commands are made of. A check runs in the corpus, with the
# two commands' outputs in the files $OURS and $THEIRS, and passes if it ends with status 0.
set -o pipefail
export LC_ALL=C

# same A B: the two hold the same rows in any order. Two empty results prove nothing, and fail.
same() {
  local differing
  sort "$1" >"$OURS.sorted" && sort "$2" >"$THEIRS.sorted" || return
  differing=$(comm -3 "$OURS.sorted" "$THEIRS.sorted" | wc -l)
  echo "$(wc -l <"$OURS.sorted") rows and $(wc -l <"$THEIRS.sorted") rows; $differing differ"
  [[ -s $OURS.sorted ]] && ((differing == 0))
}

# identical: the two outputs are the same bytes, and more than a header.
identical() { cmp "$OURS" "$THEIRS" && (($(head -n 2 "$OURS" | wc -l) == 2)); }

# same_barcodes ALL BEST, each with rows of read and barcode: ALL has the reads of BEST, and its rows.
same_barcodes() {
  sort -u "$1" >"$OURS.all" && sort "$2" >"$THEIRS.best" &&
    same <(cut -f 1 "$OURS.all" | uniq) <(cut -f 1 "$THEIRS.best") &&
    same <(comm -12 "$OURS.all" "$THEIRS.best") "$THEIRS.best"
}

# The rest are filters. columns 5,6 keeps these columns of a table, without its header.
columns() { tail -n +2 | cut -f "$1"; }

# The columns of locate that seqkit's has too, less the pattern, which seqkit rewrites.
hits() { columns 1,2,4-7; }

# The header, and the rows whose last column counts no error.
exact() { awk -F '\t' 'NR == 1 || $NF == 0'; }

# Strand, start and end. fuzznuc rewrites the names of records.
fuzznuc_places() { awk -v OFS='\t' '$1 != "SeqName" { print $5, $2, $3 }'; }

# The ends of the cheapest hits on the plus strand, which are all that edlib reports. It counts from 0.
best_ends() { awk '$4 == "+" { print $8, $6 }' | sort -n | awk 'NR == 1 { best = $1 } $1 == best { print $2 }'; }
edlib_ends() { grep -oP '\(\?, \K\d+' | awk '{ print $1 + 1 }'; }

# Of bowtie's alignments of 20-mers in bacteria.fa, those that NGG follows, as columns 1,2,4-6 of locate.
bowtie_sites() {
  awk -F '\t' -v OFS='\t' '{ sub(/ .*/, "", $3); start = $4 - ($2 == "-" ? 3 : 0) }
      start >= 0 { print $3, start, start + 23, $3 ";" $1 ";" $2 ";" start + 1 ";" start + 23, 0, $2 }' |
    bedtools getfasta -s -nameOnly -tab -fi bacteria.fa -bed - | grep 'GG$' | sed 's/(.)\t.*//' | tr ';' '\t'
}

# Record, pair, strand, start and length, of ipcress's products of a forward and a reverse primer.
ipcress_products() {
  awk -v OFS='\t' '$1 == "ipcress:" && ($NF == "forward" || $NF == "revcomp") {
      sub(/:filter.*/, "", $2); print $2, $3, $NF == "forward" ? "+" : "-", $6 + 1, $4 }'
}

# Each distinct start and end of the given words, in order, with up to 1,000 bases between two.
gapped_places() {
  python3 -c '
import re, sys
text, (first, *rest) = sys.stdin.read(), sys.argv[1:]
for start in (found.start() for found in re.finditer(f"(?={first})", text)):
    ends = {start + len(first)}
    for word in rest:
        ends = {at + len(word) for end in ends for at in range(end, end + 1001) if text.startswith(word, at)}
    for end in ends:
        print(start + 1, end, sep="\t")' "$@"
}

# record_of_a LINES prints one record: so many lines of 50 As, and a last C.
record_of_a() { echo '>a' && head -n "$1" < <(yes "$(printf 'A%.0s' {1..50})") && echo C; }
