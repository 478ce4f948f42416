"""Makes the smaller inputs of the command's jobs. make-corpus runs it in the corpus, and lists them."""
import random
import re
import struct

COMPLEMENT = bytes.maketrans(b"ACGT", b"TGCA")


def read(path):
    with open(path, "rb") as file:
        return file.read()


def write(path, pieces):
    with open(path, "wb") as file:
        file.writelines(pieces)


def records(path):
    for record in read(path)[1:].split(b"\n>"):
        header, _, lines = record.partition(b"\n")
        yield header.split()[0], lines.replace(b"\n", b"")


def fasta(name, sequence):
    return b">%s\n%s\n" % (name, b"\n".join(sequence[i:i + 60] for i in range(0, len(sequence), 60)))


def reverse_complement(bases):
    return bases[::-1].translate(COMPLEMENT)


def long_reads(rng, dna, barcodes):
    """Each has a barcode near one end, with 3% each of deletions, substitutions and insertions."""
    for number in range(10_000):
        barcode = b""
        for base in rng.choice(barcodes):
            other = rng.choice(b"ACGT")
            barcode += bytes(rng.choices(([base], [], [other], [base, other]), (91, 3, 3, 3))[0])
        length = rng.randint(1000, 9000)
        start = rng.randrange(len(dna) - length)
        bases = dna[start:start + 30] + barcode + dna[start + 30:start + length]
        if rng.random() < 0.5:
            bases = reverse_complement(bases)
        yield b"@read%d\n%s\n+\n%s\n" % (number, bases, b"5" * len(bases))


def motif(rng, protein):
    """Generalises a stretch of the protein to 7 to 12 residues or classes, with gaps between them."""
    classes = "LIVM LIVMF FYW ST STAG DE DENQ KR KRH GA GSAC LIVMFYWC PAG".split()
    at = rng.randrange(len(protein) - 80)
    has_ranges = rng.random() < 0.5
    elements = []
    for left in range(rng.randint(7, 12), 0, -1):
        residue = protein[at]
        at += 1
        wider = rng.choice([one for one in classes if residue in one])
        elements.append(residue if rng.random() < 0.45 else f"[{wider}]")
        if left > 1 and rng.random() < 0.35:
            gap = rng.randint(1, 4)
            at += gap
            is_range = has_ranges and rng.random() < 0.6
            elements.append(f"x({gap - rng.randint(0, 1)},{gap + rng.randint(1, 3)})" if is_range else f"x({gap})")
    return "-".join(elements)


def prosite_entries(rng, proteins):
    plain = [one.decode() for _, one in proteins if re.fullmatch(b"[ACDEFGHIKLMNPQRSTVWY]{81,}", one)]
    for number in range(1000):
        yield (f"ID   MOTIF_{number}; PATTERN.\nAC   PS{90001 + number};\nDE   Synthetic motif.\n"
               f"PA   {motif(rng, rng.choice(plain))}.\n//\n").encode()


def tiling_panel(rng, genome):
    """Like an ARTIC scheme: 109 pairs whose products of about 400 bases overlap."""
    for number in range(109):
        start = 1_000_000 + 300 * number
        product = genome[start:start + rng.randint(380, 420)]
        forward, reverse = product[:rng.randint(22, 25)], reverse_complement(product)[:rng.randint(22, 25)]
        yield b"tile%d %s %s 1 4000\n" % (number, forward, reverse)


def two_bit(sequences):
    def blocks(pattern, bases):
        found = list(re.finditer(pattern, bases))
        numbers = [len(found)] + [one.start() for one in found] + [len(one[0]) for one in found]
        return struct.pack(f"<{len(numbers)}I", *numbers)

    digits = bytes(b"0123"[max(0, b"TCAG".find(byte & 0xDF))] for byte in range(256))
    bodies = {}
    for name, bases in sequences:
        padded = bases.translate(digits) + b"0" * (-len(bases) % 4)
        bodies[name] = (struct.pack("<I", len(bases)) + blocks(b"[^ACGTacgt]+", bases) + blocks(b"[a-z]+", bases)
                        + bytes(4) + int(padded, 4).to_bytes(len(padded) // 4, "big"))
    yield struct.pack("<4I", 0x1A412743, 0, len(bodies), 0)
    offset = 16 + sum(5 + len(name) for name in bodies)
    for name, body in bodies.items():
        yield bytes([len(name)]) + name + struct.pack("<I", offset)
        offset += len(body)
    yield from bodies.values()


def genbank(accession, bases):
    """As NCBI prints a bacterium, with a made-up gene and its translation for each 1,000 bases."""
    lines = [b"LOCUS       %-16s %11d bp    DNA     linear   BCT 01-JAN-2020" % (accession, len(bases)),
             b"DEFINITION  A bacterium.", b"ACCESSION   " + accession, b"FEATURES             Location/Qualifiers"]
    qualifiers = [b"/codon_start=1", b"/transl_table=11", b'/product="hypothetical protein"',
                  b'/translation="' + b"MKLV" * 11, *[b"AG" * 29] * 4, b'MKLV"']
    for start in range(1, len(bases) - 1000, 1000):
        place = b"%d..%d" % (start, start + 899)
        lines += [b"     gene            " + place, b" " * 21 + b'/locus_tag="b%d"' % start,
                  b"     CDS             " + place, *(b" " * 21 + one for one in qualifiers)]
    lines.append(b"ORIGIN      ")
    tens = [bases[i:i + 10] for i in range(0, len(bases), 10)]
    lines += [b"%9d %s" % (10 * i + 1, b" ".join(tens[i:i + 6])) for i in range(0, len(tens), 6)]
    return b"\n".join(lines) + b"\n//\n"


def main():
    rng = random.Random(1977)
    dna = read("dna.txt")
    bacteria = list(records("bacteria.fa"))
    proteins = list(records("proteins.fa"))
    write("dna.fa", [fasta(b"dna", dna)])
    write("poly-a.fa", [fasta(b"a", b"A" * 20_000_000 + b"CC")])
    write("megabase-a.fa", [fasta(b"a", b"A" * 1_000_000)])
    write("primer.fa", [fasta(b"primer", b"GTGCCAGCAGCGCGGTAATA")])

    barcodes = [bytes(rng.choices(b"ACGT", k=24)) for _ in range(96)]
    write("barcodes.fa", (fasta(b"bc%d" % number, one) for number, one in enumerate(barcodes)))
    reads = list(long_reads(rng, dna, barcodes))
    write("long-reads.fq", reads)
    write("long-reads-part.fq", reads[::20])

    write("motifs.dat", prosite_entries(rng, proteins))
    # Whole entries, as the share of headers must be that of proteins.fa.
    write("proteins-part.fa", (b">%s\n" % one for one in read("proteins.fa")[1:].split(b"\n>")[::100]))
    write("pair.txt", [b"v4 GTGYCAGCMGCCGCGGTAA GGACTACNVGGGTWTCTAAT 1 4000\n"])
    write("panel.txt", tiling_panel(rng, read("ecoli.txt")))

    write("genome.2bit", two_bit(records("genome.fa")))
    entries = [(b"NC_%06d" % number, bases.lower()) for number, (_, bases) in enumerate(bacteria)]
    write("bacteria.gb", [genbank(*entry) for entry in entries] * 4)
    write("bacteria.gb.fa", [fasta(*entry) for entry in entries] * 4)


main()
