OPENQASM 3.0;
include "stdgates.inc";
// Convert_7: Cost(qubits=13, ancillas=0, gates=13, toffoli=7)

qubit[3] element;
qubit[10] encoding;
x element[1];
x element[2];
ctrl(3) @ x element[0], element[1], element[2], encoding[3];
cx encoding[3], encoding[0];
x element[1];
ccx element[1], element[2], encoding[5];
cx encoding[5], encoding[0];
ccx encoding[5], element[0], encoding[2];
x element[2];
cx element[2], encoding[7];
cx encoding[7], encoding[0];
ccx encoding[7], element[0], encoding[4];
ccx encoding[7], element[1], encoding[2];
