OPENQASM 3.0;
include "stdgates.inc";
// Contains_7_2: Cost(qubits=25, ancillas=5, gates=270, toffoli=148)

gate Add_3 addend_0, addend_1, addend_2, total_0, total_1, total_2 {
  cx addend_1, total_1;
  cx addend_2, total_2;
  cx addend_1, addend_2;
  ccx addend_0, total_0, addend_1;
  ccx addend_1, total_1, addend_2;
  cx addend_2, total_2;
  ccx addend_1, total_1, addend_2;
  cx addend_1, total_1;
  ccx addend_0, total_0, addend_1;
  cx addend_1, addend_2;
  cx addend_0, total_0;
  cx addend_1, total_1;
  cx addend_2, total_2;
}

gate SubtractGap_3_3_1 window_0, window_1, window_2, window_3, window_4, window_5, window_6, window_7, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4 {
  ccx window_7, window_4, ancilla_0;
  x window_5;
  ccx window_7, window_5, ancilla_3;
  ccx ancilla_3, window_2, ancilla_1;
  x window_3;
  ccx ancilla_3, window_3, ancilla_4;
  ccx ancilla_4, window_0, ancilla_2;
  inv @ Add_3 ancilla_0, ancilla_1, ancilla_2, element_0, element_1, element_2;
  ccx ancilla_4, window_0, ancilla_2;
  ccx ancilla_3, window_3, ancilla_4;
  ccx ancilla_3, window_2, ancilla_1;
  ccx window_7, window_5, ancilla_3;
  ccx window_7, window_4, ancilla_0;
  x window_3;
  x window_5;
}

gate SubtractGap_3_3_2 window_0, window_1, window_2, window_3, window_4, window_5, window_6, window_7, window_8, window_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4 {
  cx window_9, window_7;
  ccx window_7, window_4, ancilla_0;
  x window_5;
  ccx window_7, window_5, ancilla_3;
  ccx ancilla_3, window_2, ancilla_1;
  x window_3;
  ccx ancilla_3, window_3, ancilla_4;
  ccx ancilla_4, window_0, ancilla_2;
  cswap window_9, ancilla_2, ancilla_1;
  cswap window_9, ancilla_1, ancilla_0;
  ccx window_9, window_6, ancilla_0;
  inv @ Add_3 ancilla_0, ancilla_1, ancilla_2, element_0, element_1, element_2;
  ccx window_9, window_6, ancilla_0;
  cswap window_9, ancilla_1, ancilla_0;
  cswap window_9, ancilla_2, ancilla_1;
  ccx ancilla_4, window_0, ancilla_2;
  ccx ancilla_3, window_3, ancilla_4;
  ccx ancilla_3, window_2, ancilla_1;
  ccx window_7, window_5, ancilla_3;
  ccx window_7, window_4, ancilla_0;
  cx window_9, window_7;
  x window_3;
  x window_5;
}

gate SubtractGap_3_1_2 window_0, window_1, window_2, window_3, window_4, window_5, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4 {
  cx window_5, window_3;
  ccx window_3, window_0, ancilla_0;
  cswap window_5, ancilla_1, ancilla_0;
  ccx window_5, window_2, ancilla_0;
  inv @ Add_3 ancilla_0, ancilla_1, ancilla_2, element_0, element_1, element_2;
  ccx window_5, window_2, ancilla_0;
  cswap window_5, ancilla_1, ancilla_0;
  ccx window_3, window_0, ancilla_0;
  cx window_5, window_3;
}

qubit[16] encoding;
qubit[3] element;
qubit[1] found;
qubit[5] ancilla;
SubtractGap_3_1_2 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
cx encoding[5], encoding[3];
x element[0];
x element[1];
x element[2];
ctrl(4) @ x encoding[3], element[0], element[1], element[2], found[0];
cx encoding[5], encoding[3];
x element[0];
x element[1];
x element[2];
SubtractGap_3_3_2 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
cx encoding[9], encoding[7];
x element[0];
x element[1];
x element[2];
ctrl(4) @ x encoding[7], element[0], element[1], element[2], found[0];
cx encoding[9], encoding[7];
x element[0];
x element[1];
x element[2];
SubtractGap_3_3_2 encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
cx encoding[13], encoding[11];
x element[0];
x element[1];
x element[2];
ctrl(4) @ x encoding[11], element[0], element[1], element[2], found[0];
cx encoding[13], encoding[11];
x element[0];
x element[1];
x element[2];
SubtractGap_3_3_1 encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
x element[0];
x element[1];
x element[2];
ctrl(4) @ x encoding[15], element[0], element[1], element[2], found[0];
x element[0];
x element[1];
x element[2];
inv @ SubtractGap_3_3_1 encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
inv @ SubtractGap_3_3_2 encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
inv @ SubtractGap_3_3_2 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
inv @ SubtractGap_3_1_2 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], element[0], element[1], element[2], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4];
