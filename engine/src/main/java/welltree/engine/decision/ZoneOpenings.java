package welltree.engine.decision;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.field.Zoning;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** How far each zone is open, for the wells whose zones have this kind of control. */
record ZoneOpenings(Zoning.Control control) implements Decision {
  private static final String KEY = "zones";

  /** One zone's control steps from {@code first} on. With {@code once}, they are all one choice. */
  private record Valve(Well well, int zone, int first, boolean once) {
    List<Double> in(Design design) {
      List<Double> all = design.well(well.name()).orElseThrow().zones(well).get(zone);
      return all.subList(first, once ? 1 : all.size());
    }

    Design with(Design design, List<Double> openings) {
      WellPlan plan = design.well(well.name()).orElseThrow();
      List<Double> all = new ArrayList<>(plan.zones(well).get(zone));
      Collections.copy(
          all.subList(first, all.size()),
          once ? Collections.nCopies(all.size(), openings.get(0)) : openings);
      return design.with(plan.withZone(zone, all, well));
    }
  }

  private record OpenOrShut(Valve valve) implements ChoiceSpace.Choice {
    @Override
    public int options() {
      return 2;
    }

    @Override
    public List<Integer> in(Design design) {
      return valve.in(design).stream().map(opening -> opening > 0 ? 1 : 0).toList();
    }

    @Override
    public Design with(Design design, List<Integer> chosen) {
      return valve.with(design, chosen.stream().map(Integer::doubleValue).toList());
    }
  }

  private record Choke(Valve valve) implements RangeSpace.Series {
    @Override
    public Range range() {
      return new Range(0, 1);
    }

    @Override
    public double fullyOpen() {
      return 1;
    }

    @Override
    public List<Double> in(Design design) {
      return valve.in(design);
    }

    @Override
    public Design with(Design design, Map<Integer, Double> changes) {
      return valve.with(design, RangeSpace.changed(in(design), changes));
    }
  }

  @Override
  public Level.Variables level() {
    return isOnce() ? Level.Variables.COMPLETIONS : Level.Variables.CONTROLS;
  }

  @Override
  public long variables(Study study) {
    return (isOnce() ? 1 : study.schedule().controlSteps())
        * study.wells().stream()
            .filter(this::concerns)
            .mapToLong(well -> well.zoning().zones().size())
            .sum();
  }

  @Override
  public String lack() {
    return isOnce()
        ? "give a well 'zones'"
        : "give a well 'zones' with a 'zone-control' of on-off or choke";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    List<Valve> free = new ArrayList<>();
    for (WellPlan plan : start.wells()) {
      Well well = study.well(plan.name());
      int first = study.stepsPassed(well.name());
      if (concerns(well) && first < (isOnce() ? 1 : study.schedule().controlSteps())) {
        IntStream.range(0, well.zoning().zones().size())
            .forEach(zone -> free.add(new Valve(well, zone, first, isOnce())));
      }
    }
    return control == Zoning.Control.CHOKE
        ? new RangeSpace(
            free.stream().<RangeSpace.Series>map(Choke::new).toList(),
            start,
            UnaryOperator.identity())
        : new ChoiceSpace(
            free.stream().<ChoiceSpace.Choice>map(OpenOrShut::new).toList(),
            level(),
            start,
            UnaryOperator.identity());
  }

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    Well well = study.well(plan.name());
    return concerns(well)
        ? Map.of(KEY, plan.zones(well).stream().map(this::written).toList())
        : Map.of();
  }

  private Object written(List<Double> openings) {
    List<? extends Number> numbers =
        control == Zoning.Control.CHOKE
            ? openings.stream().map(opening -> DesignValues.written(opening, 1)).toList()
            : openings.stream().map(Double::intValue).toList();
    return isOnce() ? numbers.get(0) : numbers;
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(entries, (plan, entry) -> read(entry.get(KEY), plan, onDeck.study()));
  }

  private WellPlan read(Entry zones, WellPlan usual, Study study) {
    Well well = study.well(usual.name());
    int count = well.zoning().zones().size();
    if (zones.isGiven() && count == 0) {
      throw zones.error("The study gives " + well.name() + " no zones. Give it 'zones' there.");
    } else if (!zones.isGiven() || !concerns(well)) {
      return usual;
    }
    zones.require(
        zones.items().size() == count,
        "one entry for each of the " + count + " zones of " + well.name());
    WellPlan plan = usual;
    for (int zone = 0; zone < count; zone++) {
      Entry entry = zones.items().get(zone);
      List<Double> openings =
          DesignValues.byStep(entry, study).stream().map(this::opening).toList();
      if (isOnce() && Set.copyOf(openings).size() > 1) {
        throw entry.error(
            "This zone is perforated or not for the well's life. Give one number, or 'zone-control: on-off' in the study.");
      }
      plan = plan.withZone(zone, openings, well);
    }
    return plan;
  }

  private double opening(Entry entry) {
    double opening = DesignValues.ratio(entry);
    if (control == Zoning.Control.CHOKE) {
      entry.require(opening >= 0 && opening <= 1, "from 0 to 1");
    } else {
      entry.require(
          opening == 0 || opening == 1, "0 or 1, unless the study has 'zone-control: choke'");
    }
    return opening;
  }

  @Override
  public Optional<String> freedom(Well well) {
    String how =
        switch (control) {
          case ONCE -> "perforated or not";
          case ON_OFF -> "open or shut in each control step";
          case CHOKE -> "choked in each control step";
        };
    return Optional.of(
            well.zoning().zones().stream()
                .map(Zone::name)
                .collect(joining(" + ", "zone ", ", " + how)))
        .filter(unused -> concerns(well));
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    List<WellPlan> wells =
        Decisions.changed(from, to, plan -> plan.interventions().zones()).stream()
            .filter(plan -> concerns(study.well(plan.name())))
            .toList();
    return isOnce()
        ? Decisions.listed(wells, plan -> perforated(plan, study.well(plan.name())))
        : Decisions.listed(wells, WellPlan::name).map(names -> "other zones open in " + names);
  }

  private static String perforated(WellPlan plan, Well well) {
    List<String> open =
        IntStream.range(0, well.zoning().zones().size())
            .filter(zone -> plan.zones(well).get(zone).get(0) > 0)
            .mapToObj(zone -> well.zoning().zones().get(zone).name())
            .toList();
    return well.name()
        + " open in "
        + (open.isEmpty() ? "no zone" : "zone " + String.join(" + ", open));
  }

  private boolean concerns(Well well) {
    return !well.zoning().zones().isEmpty() && well.zoning().control() == control;
  }

  private boolean isOnce() {
    return control == Zoning.Control.ONCE;
  }
}
