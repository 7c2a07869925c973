"""Section 4 of the paper: sets stored in few qubits, and generated reversibly."""

from hybridqc.sets.contains import Contains, EffContains
from hybridqc.sets.encodings import EffEnc, Enc, element_width
from hybridqc.sets.setgen import PlainSetGen, SetGen
from hybridqc.sets.union import Convert, Union

__all__ = [
    "Contains",
    "Convert",
    "EffContains",
    "EffEnc",
    "Enc",
    "PlainSetGen",
    "SetGen",
    "Union",
    "element_width",
]
