OPENQASM 3.0;
include "stdgates.inc";
// Calculate_2_ha3d4305d1b11: Cost(qubits=49, ancillas=31, gates=110723, toffoli=60076)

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

gate XorConstant_5_3 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_1;
}

gate XorConstant_5_7 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_1;
  x value_2;
}

gate XorConstant_5_4 value_0, value_1, value_2, value_3, value_4 {
  x value_2;
}

gate XorConstant_5_9 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_3;
}

gate XorConstant_5_2 value_0, value_1, value_2, value_3, value_4 {
  x value_1;
}

gate Increment_3 control, value_0, value_1, value_2 {
  ctrl(3) @ x control, value_0, value_1, value_2;
  ccx control, value_0, value_1;
  cx control, value_0;
}

gate XorConstant_5_8 value_0, value_1, value_2, value_3, value_4 {
  x value_3;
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

gate Select_5_h2b1ea69a3330 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_4_hdab3889a7def facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_3_h8ab691d739a2 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_2_h999e5b6067a4 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_1_hf8745c047e28 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_0_h7e9aafedc958 facts_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(7) @ x facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
}

gate Select_5_h9c90b3ad4543 facts_0, facts_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
}

gate Select_4_h4be22b0cfbf2 facts_0, facts_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
}

gate Select_3_h4844d5328347 facts_0, facts_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_1;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
}

gate Select_2_hd8bbbfc840e5 facts_0, facts_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_1;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
}

gate Select_1_h2e9b5d8d7222 facts_0, facts_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_1;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
}

gate Select_0_h8c01cae77a5b facts_0, facts_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  ctrl(8) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, nu_, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
}

gate Select_5_hf3d393ab24ff facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_2, facts_3, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
}

gate Select_4_h29f5aa75554c facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_2, facts_3, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
}

gate Select_3_hafc205384095 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_3, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
}

gate Select_2_hcc1c3c21ba6b facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_3, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
}

gate Select_1_h8a4345cd0fae facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_1, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_3, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
}

gate Select_0_h4492106cdc07 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_0, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(8) @ x facts_2, facts_3, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
}

gate Select_5_h12d732020949 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_2;
  x facts_3;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_2;
  x facts_3;
}

gate Select_4_hdd651d0ba158 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_2;
  x facts_3;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_2;
  x facts_3;
}

gate Select_3_hadae94d6a213 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_2;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_3;
}

gate Select_2_hd11f348c4988 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_2;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_3;
}

gate Select_1_h2c13a0a44d11 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_2;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_3;
}

gate Select_0_hd5a3d1e62f10 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_2;
  x facts_3;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, action;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_2;
  x facts_3;
}

gate Select_5_hcb2995db897b facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_3;
  x facts_2;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_3, facts_2, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_2;
  x facts_3;
}

gate Select_4_hdd0dc804a693 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_1;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_1, facts_0, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_3;
  x facts_2;
  x facts_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_3, facts_2, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_1, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  cx edge_1, edge_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_2;
  x facts_3;
}

gate Select_3_hd115290b71db facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_2;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_0;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_1, facts_0, facts_3, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_2;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_2;
}

gate Select_2_h1aa7228ef40c facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_2;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_2, facts_3, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  cx edge_0, edge_1;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  cx edge_0, edge_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_0;
  x facts_3;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_1, facts_0, facts_3, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_2;
}

gate Select_1_h226ac9d4582e facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_3;
  x facts_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_3, facts_2, facts_0, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_1;
  x facts_0;
  x facts_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_1, facts_0, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_1;
  x facts_3;
}

gate Select_0_h279d239da0f3 facts_0, facts_1, facts_2, facts_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5 {
  x facts_0;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_0, facts_1, facts_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_0;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_3;
  x facts_2;
  x facts_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x facts_3, facts_2, facts_1, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  ctrl(7) @ x flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, edge_1;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  x facts_0;
  x facts_2;
  x facts_3;
}

gate Count_5_ha9103ae2ef0c facts_0, count_0, count_1, count_2, ancilla_0 {
  x facts_0;
  cx facts_0, ancilla_0;
  Increment_3 ancilla_0, count_0, count_1, count_2;
  cx facts_0, ancilla_0;
  x facts_0;
}

gate Count_4_hff69a871e968 facts_0, count_0, count_1, count_2, ancilla_0 {
  x facts_0;
  cx facts_0, ancilla_0;
  Increment_3 ancilla_0, count_0, count_1, count_2;
  cx facts_0, ancilla_0;
  x facts_0;
}

gate Count_3_hd685f8b80c54 facts_0, count_0, count_1, count_2, ancilla_0 {
  x facts_0;
  cx facts_0, ancilla_0;
  Increment_3 ancilla_0, count_0, count_1, count_2;
  cx facts_0, ancilla_0;
  x facts_0;
}

gate Count_2_h8f14fd07a6aa facts_0, count_0, count_1, count_2, ancilla_0 {
  x facts_0;
  cx facts_0, ancilla_0;
  Increment_3 ancilla_0, count_0, count_1, count_2;
  cx facts_0, ancilla_0;
  x facts_0;
}

gate Count_1_h516de1af5f59 facts_0, count_0, count_1, count_2, ancilla_0 {
  x facts_0;
  cx facts_0, ancilla_0;
  Increment_3 ancilla_0, count_0, count_1, count_2;
  cx facts_0, ancilla_0;
  x facts_0;
}

gate Count_0_h0fe918777d6c facts_0, count_0, count_1, count_2, ancilla_0 {
  x facts_0;
  cx facts_0, ancilla_0;
  Increment_3 ancilla_0, count_0, count_1, count_2;
  cx facts_0, ancilla_0;
  x facts_0;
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

gate CheckAndSelect_7_2_ha8a8ca4a96f4 nu_, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14 {
  XorConstant_5_1 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Select_0_h7e9aafedc958 ancilla_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_5 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Select_1_hf8745c047e28 ancilla_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_11 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Select_2_h999e5b6067a4 ancilla_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_13 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Select_3_h8ab691d739a2 ancilla_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_15 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Select_4_hdab3889a7def ancilla_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_13 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Select_5_h2b1ea69a3330 ancilla_0, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_12 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
}

gate CheckAndSelect_6_2_h6005e0d5c15e nu_, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15 {
  XorConstant_5_1 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_3 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_1, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  Select_0_h8c01cae77a5b ancilla_0, ancilla_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_3 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_5 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  Select_1_h2e9b5d8d7222 ancilla_0, ancilla_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_1, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_1 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_1, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  Select_2_hd8bbbfc840e5 ancilla_0, ancilla_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_7 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_1 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  Select_3_h4844d5328347 ancilla_0, ancilla_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_1, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_5 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_1, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  Select_4_h4be22b0cfbf2 ancilla_0, ancilla_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_3 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_4 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  Select_5_h9c90b3ad4543 ancilla_0, ancilla_1, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_0, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_7 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_1, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15;
  XorConstant_5_6 ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6;
}

gate CountCandidates_1_h9ea517625978 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, count_0, count_1, count_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14 {
  XorConstant_5_1 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_0_h0fe918777d6c ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_5 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_1_h516de1af5f59 ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_11 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_2_h8f14fd07a6aa ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_13 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_3_hd685f8b80c54 ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_15 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_4_hff69a871e968 ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_13 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_5_ha9103ae2ef0c ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_12 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
}

gate CheckAndSelect_2_2_haee791f28225 nu_, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17 {
  XorConstant_5_1 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_5 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_0_hd5a3d1e62f10 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_9 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_3 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_1_h2c13a0a44d11 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_8 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_2_hd11f348c4988 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_3_hadae94d6a213 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_8 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_4_hdd651d0ba158 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_9 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_5_h12d732020949 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_1 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_12 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

gate CheckAndSelect_1_2_h8d83f0ce59fc nu_, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17 {
  XorConstant_5_1 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_0_h279d239da0f3 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_3 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_1_h226ac9d4582e ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_12 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_1 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_2_h1aa7228ef40c ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_3 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_3_hd115290b71db ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_5 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_4_hdd0dc804a693 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_4 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_5_hcb2995db897b ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

gate CheckAndSelect_4_2_h9d985892285e nu_, encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17 {
  cx flag_bit, edge_1;
  cx flag_bit, edge_2;
  cx flag_bit, edge_3;
  XorConstant_5_7 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_9 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_3 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_0_h4492106cdc07 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_5 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_1_h8a4345cd0fae ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_12 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_2_hcc1c3c21ba6b ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_9 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_3_hafc205384095 ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_12 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_4_h29f5aa75554c ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_2 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Select_5_hf3d393ab24ff ancilla_0, ancilla_1, ancilla_2, ancilla_3, nu_, edge_0, edge_1, edge_2, edge_3, edge_4, action, flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_7 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_1 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  CountCandidates_1_h9ea517625978 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  x ancilla_0;
  x ancilla_1;
  x ancilla_2;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  ctrl(9) @ x ancilla_0, ancilla_1, ancilla_2, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5, flag_bit;
  x ancilla_0;
  x ancilla_1;
  x ancilla_2;
  inv @ CountCandidates_1_h9ea517625978 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  x flag_counter_0;
  x flag_counter_1;
  x flag_counter_2;
  x flag_counter_3;
  x flag_counter_4;
  x flag_counter_5;
  Increment_6 flag_bit, flag_counter_0, flag_counter_1, flag_counter_2, flag_counter_3, flag_counter_4, flag_counter_5;
  cx flag_bit, edge_1;
  cx flag_bit, edge_2;
  cx flag_bit, edge_3;
}

qubit[1] nu;
qubit[12] encoding;
qubit[5] element;
qubit[31] ancilla;
CheckAndSelect_1_2_h8d83f0ce59fc nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28], ancilla[29], ancilla[30];
CheckAndSelect_2_2_haee791f28225 nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28], ancilla[29], ancilla[30];
CheckAndSelect_4_2_h9d985892285e nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28], ancilla[29], ancilla[30];
CheckAndSelect_6_2_h6005e0d5c15e nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28];
CheckAndSelect_7_2_ha8a8ca4a96f4 nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27];
cx ancilla[5], element[1];
cx ancilla[5], element[2];
Add_5 ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], element[0], element[1], element[2], element[3], element[4];
inv @ CheckAndSelect_7_2_ha8a8ca4a96f4 nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27];
inv @ CheckAndSelect_6_2_h6005e0d5c15e nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28];
inv @ CheckAndSelect_4_2_h9d985892285e nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28], ancilla[29], ancilla[30];
inv @ CheckAndSelect_2_2_haee791f28225 nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28], ancilla[29], ancilla[30];
inv @ CheckAndSelect_1_2_h8d83f0ce59fc nu[0], encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26], ancilla[27], ancilla[28], ancilla[29], ancilla[30];
