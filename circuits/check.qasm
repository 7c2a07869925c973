OPENQASM 3.0;
include "stdgates.inc";
// Check_h69ee152b434c: Cost(qubits=82, ancillas=27, gates=193441, toffoli=106261)

gate Cross_hb653c05fa510 pointer_0, pointer_1, pointer_2, pointer_3, pointer_4 {
  cx pointer_2, pointer_3;
  cx pointer_2, pointer_4;
  x pointer_3;
  x pointer_4;
  ctrl(4) @ x pointer_0, pointer_1, pointer_3, pointer_4, pointer_2;
  cx pointer_2, pointer_3;
  cx pointer_2, pointer_4;
  cx pointer_0, pointer_2;
  x pointer_2;
  ctrl(4) @ x pointer_1, pointer_2, pointer_3, pointer_4, pointer_0;
  cx pointer_0, pointer_2;
  x pointer_3;
  ctrl(4) @ x pointer_0, pointer_1, pointer_3, pointer_4, pointer_2;
  x pointer_0;
  x pointer_2;
  ctrl(4) @ x pointer_0, pointer_1, pointer_2, pointer_4, pointer_3;
  x pointer_0;
  cx pointer_0, pointer_4;
  x pointer_2;
  ctrl(4) @ x pointer_1, pointer_2, pointer_3, pointer_4, pointer_0;
  cx pointer_0, pointer_4;
  x pointer_0;
  x pointer_4;
  ctrl(4) @ x pointer_0, pointer_1, pointer_3, pointer_4, pointer_2;
  x pointer_0;
  x pointer_1;
  x pointer_4;
  ctrl(4) @ x pointer_0, pointer_1, pointer_2, pointer_4, pointer_3;
  x pointer_2;
  ctrl(4) @ x pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  cx pointer_2, pointer_3;
  cx pointer_2, pointer_4;
  x pointer_4;
  ctrl(4) @ x pointer_0, pointer_1, pointer_3, pointer_4, pointer_2;
  cx pointer_2, pointer_3;
  cx pointer_2, pointer_4;
  x pointer_1;
}

gate Turn_h81e40ec1df21 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4 {
  x pointer_2;
  x pointer_3;
  x pointer_4;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_1, pointer_0;
  x pointer_2;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_3, pointer_0;
  x pointer_3;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_3, pointer_0;
  x pointer_2;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_4, pointer_0;
  x pointer_4;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_5, pointer_0;
  x pointer_2;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_5, pointer_0;
  x pointer_1;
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

gate Increment_3 control, value_0, value_1, value_2 {
  ctrl(3) @ x control, value_0, value_1, value_2;
  ccx control, value_0, value_1;
  cx control, value_0;
}

gate XorConstant_5_7 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_1;
  x value_2;
}

gate XorConstant_5_9 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_3;
}

gate XorConstant_5_3 value_0, value_1, value_2, value_3, value_4 {
  x value_0;
  x value_1;
}

gate XorConstant_5_2 value_0, value_1, value_2, value_3, value_4 {
  x value_1;
}

gate Increment_4 control, value_0, value_1, value_2, value_3 {
  ctrl(4) @ x control, value_0, value_1, value_2, value_3;
  ctrl(3) @ x control, value_0, value_1, value_2;
  ccx control, value_0, value_1;
  cx control, value_0;
}

gate Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4 {
  Cross_hb653c05fa510 pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  Turn_h81e40ec1df21 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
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

gate SubtractGap_5_5_2 window_0, window_1, window_2, window_3, window_4, window_5, window_6, window_7, window_8, window_9, window_10, window_11, window_12, window_13, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  cx window_13, window_11;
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
  cswap window_13, ancilla_4, ancilla_3;
  cswap window_13, ancilla_3, ancilla_2;
  cswap window_13, ancilla_2, ancilla_1;
  cswap window_13, ancilla_1, ancilla_0;
  ccx window_13, window_10, ancilla_0;
  inv @ Add_5 ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, element_0, element_1, element_2, element_3, element_4;
  ccx window_13, window_10, ancilla_0;
  cswap window_13, ancilla_1, ancilla_0;
  cswap window_13, ancilla_2, ancilla_1;
  cswap window_13, ancilla_3, ancilla_2;
  cswap window_13, ancilla_4, ancilla_3;
  ccx ancilla_8, window_0, ancilla_4;
  ccx ancilla_7, window_3, ancilla_8;
  ccx ancilla_7, window_2, ancilla_3;
  ccx ancilla_6, window_5, ancilla_7;
  ccx ancilla_6, window_4, ancilla_2;
  ccx ancilla_5, window_7, ancilla_6;
  ccx ancilla_5, window_6, ancilla_1;
  ccx window_11, window_9, ancilla_5;
  ccx window_11, window_8, ancilla_0;
  cx window_13, window_11;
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

gate Count_5_hcb9793993d63 facts_0, facts_1, facts_2, facts_3, count_0, count_1, count_2, count_3, ancilla_0 {
  ccx facts_0, facts_1, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_0, facts_1, ancilla_0;
  ccx facts_2, facts_3, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_2, facts_3, ancilla_0;
}

gate Count_4_h1c02b1717f5c facts_0, facts_1, facts_2, facts_3, count_0, count_1, count_2, count_3, ancilla_0 {
  ccx facts_0, facts_1, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_0, facts_1, ancilla_0;
  ccx facts_2, facts_3, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_2, facts_3, ancilla_0;
}

gate Count_3_h6007b7c1c78f facts_0, facts_1, facts_2, facts_3, count_0, count_1, count_2, count_3, ancilla_0 {
  ccx facts_1, facts_0, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_1, facts_0, ancilla_0;
  ccx facts_3, facts_2, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_3, facts_2, ancilla_0;
}

gate Count_2_h331512566d32 facts_0, facts_1, facts_2, facts_3, count_0, count_1, count_2, count_3, ancilla_0 {
  ccx facts_1, facts_0, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_1, facts_0, ancilla_0;
  ccx facts_3, facts_2, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_3, facts_2, ancilla_0;
}

gate Count_1_hdb20cb1c1d09 facts_0, facts_1, facts_2, facts_3, count_0, count_1, count_2, count_3, ancilla_0 {
  ccx facts_1, facts_0, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_1, facts_0, ancilla_0;
  ccx facts_3, facts_2, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_3, facts_2, ancilla_0;
}

gate Count_0_h2fe6b6295615 facts_0, facts_1, facts_2, facts_3, count_0, count_1, count_2, count_3, ancilla_0 {
  ccx facts_0, facts_1, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_0, facts_1, ancilla_0;
  ccx facts_2, facts_3, ancilla_0;
  Increment_4 ancilla_0, count_0, count_1, count_2, count_3;
  ccx facts_2, facts_3, ancilla_0;
}

gate PortWalk_hdc8e83d7d2fe choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4 {
  cx choice_1, pointer_0;
  cx choice_1, pointer_1;
  x pointer_0;
  Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  x pointer_2;
  x pointer_3;
  x pointer_4;
  ctrl(3) @ x pointer_2, pointer_3, pointer_4, pointer_1;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_1, pointer_0;
  x pointer_2;
  x pointer_3;
  x pointer_4;
  Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  x pointer_2;
  x pointer_3;
  x pointer_4;
  ctrl(3) @ x pointer_2, pointer_3, pointer_4, pointer_1;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_1, pointer_0;
  x pointer_2;
  x pointer_3;
  x pointer_4;
  Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  x pointer_2;
  x pointer_3;
  x pointer_4;
  ctrl(3) @ x pointer_2, pointer_3, pointer_4, pointer_1;
  ctrl(4) @ x pointer_2, pointer_3, pointer_4, choice_1, pointer_0;
  x pointer_2;
  x pointer_3;
  x pointer_4;
  Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  Step_h9929d1e20d84 choice_0, choice_1, choice_2, choice_3, choice_4, choice_5, pointer_0, pointer_1, pointer_2, pointer_3, pointer_4;
  cx choice_1, pointer_0;
  cx choice_1, pointer_1;
  x pointer_0;
}

gate Contains_18_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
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
  SubtractGap_5_5_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_13, encoding_11;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_11, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_13, encoding_11;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_2 encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_17, encoding_15;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_15, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_17, encoding_15;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_1 encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_19, element_0, element_1, element_2, element_3, element_4, found;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  inv @ SubtractGap_5_5_1 encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_3_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

gate Contains_18_4 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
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
  SubtractGap_5_5_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_13, encoding_11;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_11, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_13, encoding_11;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_2 encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_17, encoding_15;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_15, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_17, encoding_15;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_2 encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_21, encoding_19;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_19, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_21, encoding_19;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_2 encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_25, encoding_23;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_23, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_25, encoding_23;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_2 encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_29, encoding_27;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_27, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_29, encoding_27;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  SubtractGap_5_5_2 encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  cx encoding_33, encoding_31;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  ctrl(6) @ x encoding_31, element_0, element_1, element_2, element_3, element_4, found;
  cx encoding_33, encoding_31;
  x element_0;
  x element_1;
  x element_2;
  x element_3;
  x element_4;
  inv @ SubtractGap_5_5_2 encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_5_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_3_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  inv @ SubtractGap_5_1_2 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, element_0, element_1, element_2, element_3, element_4, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

gate EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8 {
  Contains_18_4 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  Contains_18_2 encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, element_0, element_1, element_2, element_3, element_4, found, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

gate ReadLeaf_ha7f03389e122 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, leaf_0, leaf_1, leaf_2, leaf_3, leaf_4, leaf_5, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13 {
  x ancilla_0;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, leaf_0, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13;
  x ancilla_0;
  x ancilla_1;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, leaf_1, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13;
  x ancilla_0;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, leaf_2, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13;
  x ancilla_0;
  x ancilla_1;
  x ancilla_2;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, leaf_3, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13;
  x ancilla_0;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, leaf_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13;
  x ancilla_0;
  x ancilla_1;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, leaf_5, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13;
  x ancilla_1;
  x ancilla_2;
}

gate CountCandidates_6_h4a003e98b259 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, count_0, count_1, count_2, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14 {
  XorConstant_5_1 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_0_h0fe918777d6c ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_6 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_5 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_1_h516de1af5f59 ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_11 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_2_h8f14fd07a6aa ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_13 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_3_hd685f8b80c54 ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_15 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_4_hff69a871e968 ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_14 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_13 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  Count_5_ha9103ae2ef0c ancilla_0, count_0, count_1, count_2, ancilla_6;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_10 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_0, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14;
  XorConstant_5_12 ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5;
}

gate CountCandidates_6_h1115b2898d2b encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, count_0, count_1, count_2, count_3, ancilla_0, ancilla_1, ancilla_2, ancilla_3, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17 {
  XorConstant_5_7 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_9 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_3 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Count_0_h2fe6b6295615 ancilla_0, ancilla_1, ancilla_2, ancilla_3, count_0, count_1, count_2, count_3, ancilla_9;
  XorConstant_5_5 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Count_1_hdb20cb1c1d09 ancilla_0, ancilla_1, ancilla_2, ancilla_3, count_0, count_1, count_2, count_3, ancilla_9;
  XorConstant_5_12 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Count_2_h331512566d32 ancilla_0, ancilla_1, ancilla_2, ancilla_3, count_0, count_1, count_2, count_3, ancilla_9;
  XorConstant_5_9 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Count_3_h6007b7c1c78f ancilla_0, ancilla_1, ancilla_2, ancilla_3, count_0, count_1, count_2, count_3, ancilla_9;
  XorConstant_5_12 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_15 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_10 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Count_4_h1c02b1717f5c ancilla_0, ancilla_1, ancilla_2, ancilla_3, count_0, count_1, count_2, count_3, ancilla_9;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_14 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_2 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  Count_5_hcb9793993d63 ancilla_0, ancilla_1, ancilla_2, ancilla_3, count_0, count_1, count_2, count_3, ancilla_9;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_0, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_11 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_1, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_13 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_2, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_7 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
  EffContains_18_6 encoding_0, encoding_1, encoding_2, encoding_3, encoding_4, encoding_5, encoding_6, encoding_7, encoding_8, encoding_9, encoding_10, encoding_11, encoding_12, encoding_13, encoding_14, encoding_15, encoding_16, encoding_17, encoding_18, encoding_19, encoding_20, encoding_21, encoding_22, encoding_23, encoding_24, encoding_25, encoding_26, encoding_27, encoding_28, encoding_29, encoding_30, encoding_31, encoding_32, encoding_33, encoding_34, encoding_35, encoding_36, encoding_37, encoding_38, encoding_39, encoding_40, encoding_41, encoding_42, encoding_43, encoding_44, encoding_45, encoding_46, encoding_47, encoding_48, encoding_49, encoding_50, encoding_51, encoding_52, encoding_53, ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8, ancilla_3, ancilla_9, ancilla_10, ancilla_11, ancilla_12, ancilla_13, ancilla_14, ancilla_15, ancilla_16, ancilla_17;
  XorConstant_5_6 ancilla_4, ancilla_5, ancilla_6, ancilla_7, ancilla_8;
}

qubit[54] encoding;
qubit[1] result;
qubit[27] ancilla;
CountCandidates_6_h1115b2898d2b encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], encoding[26], encoding[27], encoding[28], encoding[29], encoding[30], encoding[31], encoding[32], encoding[33], encoding[34], encoding[35], encoding[36], encoding[37], encoding[38], encoding[39], encoding[40], encoding[41], encoding[42], encoding[43], encoding[44], encoding[45], encoding[46], encoding[47], encoding[48], encoding[49], encoding[50], encoding[51], encoding[52], encoding[53], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21];
CountCandidates_6_h4a003e98b259 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], encoding[26], encoding[27], encoding[28], encoding[29], encoding[30], encoding[31], encoding[32], encoding[33], encoding[34], encoding[35], encoding[36], encoding[37], encoding[38], encoding[39], encoding[40], encoding[41], encoding[42], encoding[43], encoding[44], encoding[45], encoding[46], encoding[47], encoding[48], encoding[49], encoding[50], encoding[51], encoding[52], encoding[53], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21];
ReadLeaf_ha7f03389e122 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], encoding[26], encoding[27], encoding[28], encoding[29], encoding[30], encoding[31], encoding[32], encoding[33], encoding[34], encoding[35], encoding[36], encoding[37], encoding[38], encoding[39], encoding[40], encoding[41], encoding[42], encoding[43], encoding[44], encoding[45], encoding[46], encoding[47], encoding[48], encoding[49], encoding[50], encoding[51], encoding[52], encoding[53], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26];
PortWalk_hdc8e83d7d2fe ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17];
x ancilla[0];
x ancilla[1];
x ancilla[2];
x ancilla[3];
x ancilla[4];
x ancilla[5];
x ancilla[6];
x ancilla[13];
x ancilla[14];
x ancilla[15];
x ancilla[16];
x ancilla[17];
ctrl(12) @ x ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], result[0];
x ancilla[13];
x ancilla[14];
x ancilla[15];
x ancilla[16];
x ancilla[17];
inv @ PortWalk_hdc8e83d7d2fe ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17];
inv @ ReadLeaf_ha7f03389e122 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], encoding[26], encoding[27], encoding[28], encoding[29], encoding[30], encoding[31], encoding[32], encoding[33], encoding[34], encoding[35], encoding[36], encoding[37], encoding[38], encoding[39], encoding[40], encoding[41], encoding[42], encoding[43], encoding[44], encoding[45], encoding[46], encoding[47], encoding[48], encoding[49], encoding[50], encoding[51], encoding[52], encoding[53], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21], ancilla[22], ancilla[23], ancilla[24], ancilla[25], ancilla[26];
x ancilla[4];
x ancilla[5];
x ancilla[6];
inv @ CountCandidates_6_h4a003e98b259 encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], encoding[26], encoding[27], encoding[28], encoding[29], encoding[30], encoding[31], encoding[32], encoding[33], encoding[34], encoding[35], encoding[36], encoding[37], encoding[38], encoding[39], encoding[40], encoding[41], encoding[42], encoding[43], encoding[44], encoding[45], encoding[46], encoding[47], encoding[48], encoding[49], encoding[50], encoding[51], encoding[52], encoding[53], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21];
x ancilla[0];
x ancilla[1];
x ancilla[2];
x ancilla[3];
inv @ CountCandidates_6_h1115b2898d2b encoding[0], encoding[1], encoding[2], encoding[3], encoding[4], encoding[5], encoding[6], encoding[7], encoding[8], encoding[9], encoding[10], encoding[11], encoding[12], encoding[13], encoding[14], encoding[15], encoding[16], encoding[17], encoding[18], encoding[19], encoding[20], encoding[21], encoding[22], encoding[23], encoding[24], encoding[25], encoding[26], encoding[27], encoding[28], encoding[29], encoding[30], encoding[31], encoding[32], encoding[33], encoding[34], encoding[35], encoding[36], encoding[37], encoding[38], encoding[39], encoding[40], encoding[41], encoding[42], encoding[43], encoding[44], encoding[45], encoding[46], encoding[47], encoding[48], encoding[49], encoding[50], encoding[51], encoding[52], encoding[53], ancilla[0], ancilla[1], ancilla[2], ancilla[3], ancilla[4], ancilla[5], ancilla[6], ancilla[7], ancilla[8], ancilla[9], ancilla[10], ancilla[11], ancilla[12], ancilla[13], ancilla[14], ancilla[15], ancilla[16], ancilla[17], ancilla[18], ancilla[19], ancilla[20], ancilla[21];
