package dev.uncal.vtcl.internal.link;

import dev.uncal.vtcl.internal.syntax.Item;

/** An item, and the machine whose imports its names go by. */
record ItemInMachine(MachineUnit unit, Item item) {}
