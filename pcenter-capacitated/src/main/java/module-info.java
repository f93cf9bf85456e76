/** The solver for instances with capacities. */
module org.pcenter.capacitated {
  requires transitive org.pcenter.uncapacitated;
  requires com.google.common;
  requires it.unimi.dsi.fastutil.core;

  exports org.pcenter.capacitated;
}
