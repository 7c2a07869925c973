"""Drawing a block: ``diagram`` says what is shown, and ``picture`` draws it with matplotlib."""
