OPENQASM 3.0;
include "stdgates.inc";
// Union_3_1_1: Cost(qubits=36, ancillas=8, gates=999, toffoli=597)

gate ShiftTrits_6 control, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11 {
  cswap control, encoding_8, encoding_10;
  cswap control, encoding_6, encoding_8;
  cswap control, encoding_4, encoding_6;
  cswap control, encoding_2, encoding_4;
  cswap control, encoding_0, encoding_2;
  cswap control, encoding_9, encoding_11;
  cswap control, encoding_7, encoding_9;
  cswap control, encoding_5, encoding_7;
  cswap control, encoding_3, encoding_5;
  cswap control, encoding_1, encoding_3;
}

gate Increment_2 control, value_0, value_1 {
  ccx control, value_0, value_1;
  cx control, value_0;
}

gate Add_2 addend_0, addend_1, total_0, total_1 {
  cx addend_1, total_1;
  ccx addend_0, total_0, addend_1;
  cx addend_1, total_1;
  ccx addend_0, total_0, addend_1;
  cx addend_0, total_0;
  cx addend_1, total_1;
}

gate PushGap_2_6 control, gap_0, gap_1, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_0, ancilla_1 {
  cx control, ancilla_0;
  x gap_0;
  x gap_1;
  ctrl(3) @ x control, gap_0, gap_1, ancilla_0;
  ShiftTrits_6 ancilla_0, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11;
  x gap_0;
  cswap ancilla_0, gap_0, encoding_0;
  cx control, ancilla_1;
  ccx control, gap_1, ancilla_1;
  ShiftTrits_6 ancilla_1, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11;
  x gap_1;
  cswap ancilla_1, gap_1, encoding_0;
  cx encoding_0, ancilla_0;
  x encoding_3;
  ccx encoding_0, encoding_3, ancilla_1;
  x encoding_3;
}

gate SubtractGap_2_2_1 window_0, window_1, window_2, window_3, window_4, window_5, element_0, element_1, ancilla_0, ancilla_1, ancilla_2 {
  ccx window_5, window_2, ancilla_0;
  x window_3;
  ccx window_5, window_3, ancilla_2;
  ccx ancilla_2, window_0, ancilla_1;
  inv @ Add_2 ancilla_0, ancilla_1, element_0, element_1;
  ccx ancilla_2, window_0, ancilla_1;
  ccx window_5, window_3, ancilla_2;
  ccx window_5, window_2, ancilla_0;
  x window_3;
}

gate SubtractGap_2_1_2 window_0, window_1, window_2, window_3, window_4, window_5, element_0, element_1, ancilla_0, ancilla_1, ancilla_2 {
  cx window_5, window_3;
  ccx window_3, window_0, ancilla_0;
  cswap window_5, ancilla_1, ancilla_0;
  ccx window_5, window_2, ancilla_0;
  inv @ Add_2 ancilla_0, ancilla_1, element_0, element_1;
  ccx window_5, window_2, ancilla_0;
  cswap window_5, ancilla_1, ancilla_0;
  ccx window_3, window_0, ancilla_0;
  cx window_5, window_3;
}

gate Contains_3_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, element_0, element_1, found, ancilla_0, ancilla_1, ancilla_2 {
  SubtractGap_2_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, ancilla_0, ancilla_1, ancilla_2;
  cx encoding_5, encoding_3;
  x element_0;
  x element_1;
  ctrl(3) @ x encoding_3, element_0, element_1, found;
  cx encoding_5, encoding_3;
  x element_0;
  x element_1;
  SubtractGap_2_2_1 encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, element_0, element_1, ancilla_0, ancilla_1, ancilla_2;
  x element_0;
  x element_1;
  ctrl(3) @ x encoding_7, element_0, element_1, found;
  x element_0;
  x element_1;
  inv @ SubtractGap_2_2_1 encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, element_0, element_1, ancilla_0, ancilla_1, ancilla_2;
  inv @ SubtractGap_2_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, ancilla_0, ancilla_1, ancilla_2;
}

gate UnionStep_3_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, element_0, element_1, gap_0, gap_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3 {
  Contains_3_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, element_0, element_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3;
  Contains_3_1 second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, element_0, element_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3;
  PushGap_2_6 ancilla_0, gap_0, gap_1, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, ancilla_1, ancilla_2;
  ShiftTrits_6 ancilla_0, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11;
  cx ancilla_0, union_1;
  inv @ Contains_3_1 second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, element_0, element_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3;
  inv @ Contains_3_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, element_0, element_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3;
  Increment_2 union_1, gap_0, gap_1;
}

qubit[8] first;
qubit[8] second;
qubit[12] union;
qubit[8] ancilla;
x ancilla[0];
x ancilla[1];
UnionStep_3_1_1 first[0], first[1], first[2], first[3], first[4], first[5], first[6], first[7], second[0], second[1], second[2], second[3], second[4], second[5], second[6], second[7], union[0], union[1], union[2], union[3], union[4], union[5], union[6], union[7], union[8], union[9], union[10], union[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7];
x ancilla[0];
UnionStep_3_1_1 first[0], first[1], first[2], first[3], first[4], first[5], first[6], first[7], second[0], second[1], second[2], second[3], second[4], second[5], second[6], second[7], union[0], union[1], union[2], union[3], union[4], union[5], union[6], union[7], union[8], union[9], union[10], union[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7];
x ancilla[0];
x ancilla[1];
UnionStep_3_1_1 first[0], first[1], first[2], first[3], first[4], first[5], first[6], first[7], second[0], second[1], second[2], second[3], second[4], second[5], second[6], second[7], union[0], union[1], union[2], union[3], union[4], union[5], union[6], union[7], union[8], union[9], union[10], union[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7];
x ancilla[4];
PushGap_2_6 ancilla[4], ancilla[2], ancilla[3], union[0], union[1], union[2], union[3], union[4], union[5], union[6], union[7], union[8], union[9], union[10], union[11], ancilla[5], ancilla[6];
x ancilla[4];
x ancilla[0];
