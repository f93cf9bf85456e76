/** The solver for instances without capacities. */
@SuppressWarnings("module") // The module named below is compiled after this one.
module org.pcenter.uncapacitated {
  requires transitive org.pcenter.core;
  requires com.google.common;
  requires it.unimi.dsi.fastutil.core;

  exports org.pcenter.uncapacitated;
  exports org.pcenter.bound to
      org.pcenter.capacitated;
  exports org.pcenter.cover to
      org.pcenter.capacitated;
  exports org.pcenter.descent to
      org.pcenter.capacitated;
  exports org.pcenter.mean to
      org.pcenter.capacitated;
  exports org.pcenter.paper to
      org.pcenter.capacitated;
  exports org.pcenter.served to
      org.pcenter.capacitated;
  exports org.pcenter.swap to
      org.pcenter.capacitated;
}
