"""Reads files with other people's readers, and prints a line of JSON for each.

Usage: readers.py gemmi|grid|trajectory FILE...
"""
import gzip
import json
import sys


def gemmi_atoms(path):
    import gemmi

    try:
        structure = gemmi.read_structure(path, merge_chain_parts=False)
    except RuntimeError:
        # The old layout, with the entry's id in columns 73-80.
        structure = gemmi.read_pdb_string("\n".join(line[:72] for line in text_of(path).splitlines()))
    return [
        [chain.name, residue.name, residue.seqid.num, residue.seqid.icode.strip(), atom.name, atom.altloc.strip("\0"), *atom.pos.tolist(), atom.element.name]
        for chain in structure[0]
        for residue in chain
        for atom in residue
    ]


def text_of(path):
    with (gzip.open if path.endswith(".gz") else open)(path, "rt", encoding="latin-1") as file:
        return file.read()


def grid_values(path):
    from gridData import Grid

    grid = Grid(path)
    return {"counts": grid.grid.shape, "origin": grid.origin.tolist(), "values": grid.grid.ravel().tolist()}


def trajectory_frames(path):
    from MDAnalysis.coordinates.core import reader

    return [frame.positions.ravel().tolist() for frame in reader(path)]


read = {"gemmi": gemmi_atoms, "grid": grid_values, "trajectory": trajectory_frames}[sys.argv[1]]
for name in sys.argv[2:]:
    print(json.dumps(read(name)))
