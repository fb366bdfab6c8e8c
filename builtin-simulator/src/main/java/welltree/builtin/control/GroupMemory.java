package welltree.builtin.control;

import java.util.HashMap;
import java.util.Map;
import welltree.engine.field.ControlMode;

/** What the control of groups keeps from one time step to the next. */
record GroupMemory(GuideRates guideRates, Map<String, InjectionAccount> accounts) {
  GroupMemory() {
    this(new GuideRates(), new HashMap<>());
  }

  GroupMemory copy() {
    Map<String, InjectionAccount> copies = new HashMap<>(accounts);
    copies.replaceAll((name, account) -> account.copy());
    return new GroupMemory(guideRates.copy(), copies);
  }

  InjectionAccount accountOf(String group, ControlMode phase) {
    return accounts.computeIfAbsent(phase + " " + group, first -> new InjectionAccount());
  }
}
