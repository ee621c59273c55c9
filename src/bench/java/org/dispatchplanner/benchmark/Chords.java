package org.dispatchplanner.benchmark;

import static org.dispatchplanner.benchmark.DispatchModel.row;
import static org.dispatchplanner.benchmark.DispatchModel.term;

import com.google.ortools.linearsolver.MPConstraintProto;
import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.model.Band;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.UnitCost;
import org.dispatchplanner.verify.Check;

/**
 * The usual ways to give a linear solver a cost curve: straight chords between points on it. Every
 * valve point, zone edge and limit is such a point, so the model is exact where optima mostly lie.
 */
enum Chords {
  /** No binaries: right only for convex curves, whose chords fill in order by themselves. */
  CONVEX,
  /** Chords fill in order, with a binary between each two. */
  INCREMENTAL,
  /** A binary picks the one chord that is in use. */
  MULTIPLE_CHOICE;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private record Chord(double fromMw, double widthMw, double fromCost, double rise) {}

  DispatchModel model(PowerSystem system, Breakpoints breakpoints) {
    DispatchModel model = new DispatchModel(system);
    for (int output = 0; output < model.outputCount(); output++) {
      List<Chord> chords = chords(system, model.unitOf(output), breakpoints);
      MPConstraintProto.Builder sum = term(row(0, 0), output, -1);
      if (this == MULTIPLE_CHOICE) {
        choose(model, chords, sum);
      } else {
        fill(model, chords, sum);
      }
      model.add(sum);
    }
    return model;
  }

  private static void choose(
      DispatchModel model, List<Chord> chords, MPConstraintProto.Builder sum) {
    MPConstraintProto.Builder one = row(1, 1);
    for (Chord chord : chords) {
      int chosen = model.variable(0, 1, chord.fromCost(), true);
      int share = model.variable(0, 1, chord.rise(), false);
      model.add(term(term(row(0, INFINITY), chosen, 1), share, -1));
      term(one, chosen, 1);
      term(term(sum, chosen, chord.fromMw()), share, chord.widthMw());
    }
    model.add(one);
  }

  private void fill(DispatchModel model, List<Chord> chords, MPConstraintProto.Builder sum) {
    Chord before = chords.get(0);
    model.addFixedCost(before.fromCost());
    sum.setLowerBound(-before.fromMw()).setUpperBound(-before.fromMw());
    int shareBefore = model.variable(0, 1, before.rise(), false);
    term(sum, shareBefore, before.widthMw());
    for (Chord chord : chords.subList(1, chords.size())) {
      int share = model.variable(0, 1, chord.rise(), false);
      term(sum, share, chord.widthMw());
      if (this == INCREMENTAL) {
        // The binary also makes the jump across a prohibited zone.
        int reached =
            model.variable(0, 1, chord.fromCost() - before.fromCost() - before.rise(), true);
        double jumpMw = chord.fromMw() - before.fromMw() - before.widthMw();
        if (jumpMw > Check.TOLERANCE_MW) {
          term(sum, reached, jumpMw);
        }
        model.add(term(term(row(0, INFINITY), shareBefore, 1), reached, -1));
        model.add(term(term(row(0, INFINITY), reached, 1), share, -1));
      }
      before = chord;
      shareBefore = share;
    }
  }

  private static List<Chord> chords(PowerSystem system, Unit unit, Breakpoints breakpoints) {
    UnitCost cost = UnitCost.of(unit);
    List<Chord> chords = new ArrayList<>();
    for (Band band : new OperatingLimits(system, unit).bandsWithin(unit.minMw(), unit.maxMw())) {
      double fromMw = band.lowMw();
      do {
        double toMw = breakpoints.after(unit, fromMw, band.highMw());
        chords.add(
            new Chord(fromMw, toMw - fromMw, cost.at(fromMw), cost.at(toMw) - cost.at(fromMw)));
        fromMw = toMw;
      } while (fromMw < band.highMw());
    }
    return chords;
  }
}
