package org.pcenter.read;

/** Which end of a trip holds the sites, where the cost differs by direction. */
public enum SitesAre {
  /** The trip starts at the site, as an ambulance's does: a matrix's rows. */
  ORIGINS,
  /** The trip ends at the site, as a patient's does: a matrix's columns. */
  DESTINATIONS
}
