package welltree.builtin.simulator;

import java.util.List;
import welltree.bridge.model.Reservoir;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.MeshBuilder;
import welltree.builtin.geometry.Rock;
import welltree.builtin.keywords.PropertyKeywords;
import welltree.builtin.keywords.SolutionKeywords;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.model.CellState;
import welltree.builtin.model.Materials;
import welltree.builtin.model.OilWaterModel;

/**
 * A deck in which nothing is wrong or not modelled. The costly geometry is yet to be worked out.
 */
public final class PreparedDeck {
  private final Completions completions;
  private final Materials materials;
  private final List<CellState> initial;
  private final MeshBuilder mesh;

  public PreparedDeck(Reservoir reservoir) {
    SupportedKeywords.require(reservoir);
    ActiveCells cells = new ActiveCells(reservoir);
    Rock rock = new Rock(cells);
    completions = new Completions(reservoir, cells, rock);
    materials = PropertyKeywords.read(reservoir.deck(), cells);
    initial = SolutionKeywords.read(reservoir.deck(), cells, materials);
    mesh = new MeshBuilder(reservoir, cells, rock);
  }

  public Completions completions() {
    return completions;
  }

  public OilWaterModel buildModel() {
    return new OilWaterModel(mesh.build(), materials, initial);
  }
}
