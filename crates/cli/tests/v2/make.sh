#!/bin/sh
# Made the version-2 files here. Run it only to add a file: the test exists to open the old ones.
set -eu
cd "$(dirname "$0")"
examples=../../../../examples

save() {
    stem=$1
    shift
    [ -e "$stem.tsg" ] || tersegraph build "$@" --keep-positions -o "$stem.tsg"
}

sort -r $examples/reads.bed | save reads - --name name
save plasmid $examples/plasmid.gff3 --where type!=region
save shifts $examples/shifts.csv --name name --period 24h --pad 30m
printf 'start,end\n14.03.2025,15.03.2025\n17.03.2025,\n01.03.2025,02.03.2025\n' |
    save stays - --closed --open-ends --timezone +01:00 --gap 1d --family chordal

# The same graphs and those of version 1, each with an index of layout 1.
mkdir -p indexed
for old in ./*.tsg ../v1/*.tsg; do
    new=indexed/$(basename "$old")
    [ -e "$new" ] || tersegraph build "$old" --keep-index -o "$new"
done
