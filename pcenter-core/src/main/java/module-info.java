import org.pcenter.geo.Gis;
import org.pcenter.proof.Prover;
import org.pcenter.table.RowsProvider;

/** The model, its distances and readers, the solver interface and the annealing engine. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module org.pcenter.core {
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.compress;
  requires java.xml;
  requires static com.google.errorprone.annotations;

  exports org.pcenter.anneal;
  exports org.pcenter.distance;
  exports org.pcenter.model;
  exports org.pcenter.read;
  exports org.pcenter.solve;
  exports org.pcenter.number to
      org.pcenter.uncapacitated,
      org.pcenter.capacitated;
  exports org.pcenter.proof to
      org.pcenter.uncapacitated,
      org.pcenter.capacitated,
      org.pcenter.exact;
  exports org.pcenter.search to
      org.pcenter.uncapacitated,
      org.pcenter.capacitated,
      org.pcenter.exact;
  exports org.pcenter.space to
      org.pcenter.uncapacitated,
      org.pcenter.capacitated;
  exports org.pcenter.text to
      org.pcenter.roads,
      org.pcenter.gis,
      org.pcenter.uncapacitated,
      org.pcenter.capacitated;
  exports org.pcenter.geo to
      org.pcenter.gis;
  exports org.pcenter.table to
      org.pcenter.gis;

  uses Gis;
  uses Prover;
  uses RowsProvider;
}
