OPENQASM 3.0;
include "stdgates.inc";
// SetGen_7_1_h7825b5d777fe: Cost(qubits=51, ancillas=22, gates=4381, toffoli=2585)

gate OddOrEven_3 nu_, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, so_far_10, so_far_11, so_far_12, so_far_13, so_far_14, so_far_15, element_0, element_1, element_2 {
  cx nu_, element_0;
  x element_1;
  x element_2;
}

gate Convert_7 element_0, element_1, element_2, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9 {
  x element_1;
  x element_2;
  ctrl(3) @ x element_0, element_1, element_2, encoding_3;
  cx encoding_3, encoding_0;
  x element_1;
  ccx element_1, element_2, encoding_5;
  cx encoding_5, encoding_0;
  ccx encoding_5, element_0, encoding_2;
  x element_2;
  cx element_2, encoding_7;
  cx encoding_7, encoding_0;
  ccx encoding_7, element_0, encoding_4;
  ccx encoding_7, element_1, encoding_2;
}

gate ShiftTrits_8 control, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15 {
  cswap control, encoding_12, encoding_14;
  cswap control, encoding_10, encoding_12;
  cswap control, encoding_8, encoding_10;
  cswap control, encoding_6, encoding_8;
  cswap control, encoding_4, encoding_6;
  cswap control, encoding_2, encoding_4;
  cswap control, encoding_0, encoding_2;
  cswap control, encoding_13, encoding_15;
  cswap control, encoding_11, encoding_13;
  cswap control, encoding_9, encoding_11;
  cswap control, encoding_7, encoding_9;
  cswap control, encoding_5, encoding_7;
  cswap control, encoding_3, encoding_5;
  cswap control, encoding_1, encoding_3;
}

gate Increment_3 control, value_0, value_1, value_2 {
  ctrl(3) @ x control, value_0, value_1, value_2;
  ccx control, value_0, value_1;
  cx control, value_0;
}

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

gate OddOrEven_2 nu_, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, element_0, element_1, element_2 {
  cx nu_, element_0;
  x element_2;
}

gate OddOrEven_1 nu_, element_0, element_1, element_2 {
  cx nu_, element_0;
  x element_1;
}

gate R_7_2_1_h56f40402bf48 nu_0, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, so_far_10, so_far_11, so_far_12, so_far_13, so_far_14, so_far_15, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9, ancilla_0, ancilla_1, ancilla_2 {
  OddOrEven_3 nu_0, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, so_far_10, so_far_11, so_far_12, so_far_13, so_far_14, so_far_15, ancilla_0, ancilla_1, ancilla_2;
  Convert_7 ancilla_0, ancilla_1, ancilla_2, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9;
  inv @ OddOrEven_3 nu_0, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, so_far_10, so_far_11, so_far_12, so_far_13, so_far_14, so_far_15, ancilla_0, ancilla_1, ancilla_2;
}

gate PushGap_3_8 control, gap_0, gap_1, gap_2, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, ancilla_0, ancilla_1, ancilla_2 {
  cx control, ancilla_0;
  x gap_0;
  x gap_1;
  x gap_2;
  ctrl(4) @ x control, gap_0, gap_1, gap_2, ancilla_0;
  ShiftTrits_8 ancilla_0, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15;
  x gap_0;
  cswap ancilla_0, gap_0, encoding_0;
  cx control, ancilla_1;
  ctrl(3) @ x control, gap_1, gap_2, ancilla_1;
  ShiftTrits_8 ancilla_1, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15;
  x gap_1;
  cswap ancilla_1, gap_1, encoding_0;
  cx control, ancilla_2;
  ccx control, gap_2, ancilla_2;
  ShiftTrits_8 ancilla_2, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15;
  x gap_2;
  cswap ancilla_2, gap_2, encoding_0;
  cx encoding_0, ancilla_0;
  x encoding_3;
  ccx encoding_0, encoding_3, ancilla_1;
  x encoding_5;
  ctrl(3) @ x encoding_0, encoding_3, encoding_5, ancilla_2;
  x encoding_3;
  x encoding_5;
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

gate R_7_1_1_h6cdfb247a697 nu_0, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9, ancilla_0, ancilla_1, ancilla_2 {
  OddOrEven_2 nu_0, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, ancilla_0, ancilla_1, ancilla_2;
  Convert_7 ancilla_0, ancilla_1, ancilla_2, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9;
  inv @ OddOrEven_2 nu_0, so_far_0, so_far_1, so_far_2, so_far_3, so_far_4, so_far_5, so_far_6, so_far_7, so_far_8, so_far_9, ancilla_0, ancilla_1, ancilla_2;
}

gate R_7_0_1_h263318fcedd1 nu_0, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9, ancilla_0, ancilla_1, ancilla_2 {
  OddOrEven_1 nu_0, ancilla_0, ancilla_1, ancilla_2;
  Convert_7 ancilla_0, ancilla_1, ancilla_2, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9;
  inv @ OddOrEven_1 nu_0, ancilla_0, ancilla_1, ancilla_2;
}

gate Contains_7_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4 {
  SubtractGap_3_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4;
  cx encoding_5, encoding_3;
  x element_0;
  x element_1;
  x element_2;
  ctrl(4) @ x encoding_3, element_0, element_1, element_2, found;
  cx encoding_5, encoding_3;
  x element_0;
  x element_1;
  x element_2;
  SubtractGap_3_3_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4;
  cx encoding_9, encoding_7;
  x element_0;
  x element_1;
  x element_2;
  ctrl(4) @ x encoding_7, element_0, element_1, element_2, found;
  cx encoding_9, encoding_7;
  x element_0;
  x element_1;
  x element_2;
  inv @ SubtractGap_3_3_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4;
  inv @ SubtractGap_3_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4;
}

gate UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, element_0, element_1, element_2, gap_0, gap_1, gap_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5 {
  Contains_7_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  Contains_7_1 second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  PushGap_3_8 ancilla_0, gap_0, gap_1, gap_2, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_1, ancilla_2, ancilla_3;
  ShiftTrits_8 ancilla_0, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15;
  cx ancilla_0, union_1;
  inv @ Contains_7_1 second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  inv @ Contains_7_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, element_0, element_1, element_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  Increment_3 union_1, gap_0, gap_1, gap_2;
}

gate Union_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11 {
  x ancilla_0;
  x ancilla_1;
  x ancilla_2;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_0;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_0;
  x ancilla_1;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_0;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_0;
  x ancilla_1;
  x ancilla_2;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_0;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_0;
  x ancilla_1;
  UnionStep_7_1_1 first_0, first_1, first_2, first_3, first_4, first_5, first_6, first_7, first_8, first_9, second_0, second_1, second_2, second_3, second_4, second_5, second_6, second_7, second_8, second_9, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11;
  x ancilla_6;
  PushGap_3_8 ancilla_6, ancilla_3, ancilla_4, ancilla_5, union_0, union_1, union_2, union_3, union_4, union_5, union_6, union_7, union_8, union_9, union_10, union_11, union_12, union_13, union_14, union_15, ancilla_7, ancilla_8, ancilla_9;
  x ancilla_6;
  x ancilla_0;
}

gate R_7_0_1_hd30f45c4bc0b nu_0, nu_1, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9, appended_10, appended_11, appended_12, appended_13, appended_14, appended_15, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17, ancilla_18, ancilla_19, ancilla_20, ancilla_21, ancilla_22, ancilla_23, ancilla_24, ancilla_25, ancilla_26, ancilla_27, ancilla_28, ancilla_29, ancilla_30, ancilla_31 {
  R_7_0_1_h263318fcedd1 nu_0, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12;
  R_7_1_1_h6cdfb247a697 nu_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17, ancilla_18, ancilla_19, ancilla_20, ancilla_21, ancilla_22;
  Union_7_1_1 ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17, ancilla_18, ancilla_19, appended_0, appended_1, appended_2, appended_3, appended_4, appended_5, appended_6, appended_7, appended_8, appended_9, appended_10, appended_11, appended_12, appended_13, appended_14, appended_15, ancilla_20, ancilla_21, ancilla_22, ancilla_23, ancilla_24, ancilla_25, ancilla_26, ancilla_27, ancilla_28, ancilla_29, ancilla_30, ancilla_31;
  inv @ R_7_1_1_h6cdfb247a697 nu_1, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17, ancilla_18, ancilla_19, ancilla_20, ancilla_21, ancilla_22;
  inv @ R_7_0_1_h263318fcedd1 nu_0, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12;
}

qubit[3] nu;
qubit[26] encoding;
qubit[22] ancilla;
R_7_0_1_hd30f45c4bc0b nu[0], nu[1], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21];
R_7_2_1_h56f40402bf48 nu[2], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], ancilla[0], ancilla[1], ancilla[2];
