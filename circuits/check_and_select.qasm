OPENQASM 3.0;
include "stdgates.inc";
// CheckAndSelect_7_2_ha8a8ca4a96f4: Cost(qubits=41, ancillas=15, gates=7764, toffoli=4176)

gate XorConstant_5_1 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
}

gate XorConstant_5_6 value_0, value_1, value_2, value_3, value_4 {
  x value_1;
  x value_2;
}

gate XorConstant_5_5 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_2;
}

gate XorConstant_5_10 value_0, value_1, value_2, value_3, value_4 {
  x value_1;
  x value_3;
}

gate XorConstant_5_11 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_1;
  x value_3;
}

gate XorConstant_5_13 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_2;
  x value_3;
}

gate XorConstant_5_14 value_0, value_1, value_2, value_3, value_4 {
  x value_1;
  x value_2;
  x value_3;
}

gate XorConstant_5_15 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_1;
  x value_2;
  x value_3;
}

gate XorConstant_5_12 value_0, value_1, value_2, value_3, value_4 {
  x value_2;
  x value_3;
}

gate Increment_6 control, value_0, value_1, value_2, value_3, value_4, value_5 {
  ctrl(6) @ x control, value_0, value_1, value_2, value_3, value_4, value_5;
  ctrl(5) @ x control, value_0, value_1, value_2, value_3, value_4;
  ctrl(4) @ x control, value_0, value_1, value_2, value_3;
  ctrl(3) @ x control, value_0, value_1, value_2;
  ccx control, value_0, value_1;
  cx control, value_0;
}

gate Add_5 addend_0, addend_1, addend_2, addend_3, addend_4, total_0, total_1, total_2, total_3, total_4 {
  cx addend_1, total_1;
  cx addend_2, total_2;
  cx addend_3, total_3;
  cx addend_4, total_4;
  cx addend_3, addend_4;
  cx addend_2, addend_3;
  cx addend_1, addend_2;
  ccx addend_0, total_0, addend_1;
  ccx addend_1, total_1, addend_2;
  ccx addend_2, total_2, addend_3;
  ccx addend_3, total_3, addend_4;
  cx addend_4, total_4;
  ccx addend_3, total_3, addend_4;
  cx addend_3, total_3;
  ccx addend_2, total_2, addend_3;
  cx addend_2, total_2;
  ccx addend_1, total_1, addend_2;
  cx addend_1, total_1;
  ccx addend_0, total_0, addend_1;
  cx addend_1, addend_2;
  cx addend_2, addend_3;
  cx addend_3, addend_4;
  cx addend_0, total_0;
  cx addend_1, total_1;
  cx addend_2, total_2;
  cx addend_3, total_3;
  cx addend_4, total_4;
}

gate Select_5_h2b1ea69a3330 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action_, flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit_;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  ctrl(8) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action_;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_4_hdab3889a7def facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action_, flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit_;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  ctrl(8) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action_;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_3_h8ab691d739a2 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action_, flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit_;
  ctrl(7) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  ctrl(8) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action_;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_2_h999e5b6067a4 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action_, flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit_;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  ctrl(8) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action_;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_1_hf8745c047e28 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action_, flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit_;
  ctrl(7) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  ctrl(8) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action_;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_0_h7e9aafedc958 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action_, flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit_;
  ctrl(7) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  ctrl(8) @ x flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action_;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit_, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate SubtractGap_5_5_1 window_0, window_1, window_2, window_3, window_4, window_5, window_6, window_7, window_8, window_9, window_10, window_11, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  ccx window_11, window_8, ancilla_0;
  x window_9;
  ccx window_11, window_9, ancilla_5;
  ccx ancilla_5, window_6, ancilla_1;
  x window_7;
  ccx ancilla_5, window_7, ancilla_6;
  ccx ancilla_6, window_4, ancilla_2;
  x window_5;
  ccx ancilla_6, window_5, ancilla_7;
  ccx ancilla_7, window_2, ancilla_3;
  x window_3;
  ccx ancilla_7, window_3, ancilla_8;
  ccx ancilla_8, window_0, ancilla_4;
  inv @ Add_5 ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, element_0, element_1, element_2, element_3, element_4;
  ccx ancilla_8, window_0, ancilla_4;
  ccx ancilla_7, window_3, ancilla_8;
  ccx ancilla_7, window_2, ancilla_3;
  ccx ancilla_6, window_5, ancilla_7;
  ccx ancilla_6, window_4, ancilla_2;
  ccx ancilla_5, window_7, ancilla_6;
  ccx ancilla_5, window_6, ancilla_1;
  ccx window_11, window_9, ancilla_5;
  ccx window_11, window_8, ancilla_0;
  x window_3;
  x window_5;
  x window_7;
  x window_9;
}

gate SubtractGap_5_3_2 window_0, window_1, window_2, window_3, window_4, window_5, window_6, window_7, window_8, window_9, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  cx window_9, window_7;
  ccx window_7, window_4, ancilla_0;
  x window_5;
  ccx window_7, window_5, ancilla_5;
  ccx ancilla_5, window_2, ancilla_1;
  x window_3;
  ccx ancilla_5, window_3, ancilla_6;
  ccx ancilla_6, window_0, ancilla_2;
  cswap window_9, ancilla_3, ancilla_2;
  cswap window_9, ancilla_2, ancilla_1;
  cswap window_9, ancilla_1, ancilla_0;
  ccx window_9, window_6, ancilla_0;
  inv @ Add_5 ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, element_0, element_1, element_2, element_3, element_4;
  ccx window_9, window_6, ancilla_0;
  cswap window_9, ancilla_1, ancilla_0;
  cswap window_9, ancilla_2, ancilla_1;
  cswap window_9, ancilla_3, ancilla_2;
  ccx ancilla_6, window_0, ancilla_2;
  ccx ancilla_5, window_3, ancilla_6;
  ccx ancilla_5, window_2, ancilla_1;
  ccx window_7, window_5, ancilla_5;
  ccx window_7, window_4, ancilla_0;
  cx window_9, window_7;
  x window_3;
  x window_5;
}

gate SubtractGap_5_1_2 window_0, window_1, window_2, window_3, window_4, window_5, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  cx window_5, window_3;
  ccx window_3, window_0, ancilla_0;
  cswap window_5, ancilla_1, ancilla_0;
  ccx window_5, window_2, ancilla_0;
  inv @ Add_5 ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, element_0, element_1, element_2, element_3, element_4;
  ccx window_5, window_2, ancilla_0;
  cswap window_5, ancilla_1, ancilla_0;
  ccx window_3, window_0, ancilla_0;
  cx window_5, window_3;
}

gate Contains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  SubtractGap_5_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_5, encoding_3;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_3, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_5, encoding_3;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_3_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_9, encoding_7;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_7, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_9, encoding_7;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_11, element_0, element_1, element_2, element_3, element_4, found;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  inv @ SubtractGap_5_5_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_3_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

gate EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  Contains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

qubit[1] nu;
qubit[12] encoding;
qubit[5] edge;
qubit[1] action;
qubit[1] flag_bit;
qubit[6] flag_counter;
qubit[15] ancilla;
XorConstant_5_1 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_6 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
Select_0_h7e9aafedc958 ancilla[0], nu[0], edge[0], edge[1], edge[2], edge[3], edge[4], action[0], flag_bit[0], flag_counter[0], flag_counter[1], flag_counter[2], flag_counter[3], flag_counter[4], flag_counter[5];
XorConstant_5_6 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_6 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_5 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
Select_1_hf8745c047e28 ancilla[0], nu[0], edge[0], edge[1], edge[2], edge[3], edge[4], action[0], flag_bit[0], flag_counter[0], flag_counter[1], flag_counter[2], flag_counter[3], flag_counter[4], flag_counter[5];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_11 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
Select_2_h999e5b6067a4 ancilla[0], nu[0], edge[0], edge[1], edge[2], edge[3], edge[4], action[0], flag_bit[0], flag_counter[0], flag_counter[1], flag_counter[2], flag_counter[3], flag_counter[4], flag_counter[5];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_13 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_14 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
Select_3_h8ab691d739a2 ancilla[0], nu[0], edge[0], edge[1], edge[2], edge[3], edge[4], action[0], flag_bit[0], flag_counter[0], flag_counter[1], flag_counter[2], flag_counter[3], flag_counter[4], flag_counter[5];
XorConstant_5_14 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_14 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_15 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_14 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
Select_4_hdab3889a7def ancilla[0], nu[0], edge[0], edge[1], edge[2], edge[3], edge[4], action[0], flag_bit[0], flag_counter[0], flag_counter[1], flag_counter[2], flag_counter[3], flag_counter[4], flag_counter[5];
XorConstant_5_14 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_14 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_13 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
Select_5_h2b1ea69a3330 ancilla[0], nu[0], edge[0], edge[1], edge[2], edge[3], edge[4], action[0], flag_bit[0], flag_counter[0], flag_counter[1], flag_counter[2], flag_counter[3], flag_counter[4], flag_counter[5];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_10 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
EffContains_18_1 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[0], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14];
XorConstant_5_12 ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5];
