package org.fahan.study.audit.herds;

import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Ensemble;
import org.fahan.study.Page;
import org.fahan.study.Paper;
import org.fahan.study.TableSpec;

/** What the Herds tab shows of the paper: pages, tables and its part of the report. */
public final class HerdPaper {
  public static final Paper PAPER =
      new Paper(
          "Mark Moritz, Chelsea E. Hunter, Daniel C. Peart, Abigail Buffington, Andrew J. Yoak,"
              + " Jason R. Thomas, Rebecca Garabed and Ian M. Hamilton (2023). Coupled Demographic"
              + " Dynamics of Herds and Households Constrain Livestock Population Growth in"
              + " Pastoral Systems. Human Ecology, doi 10.1007/s10745-023-00431-y.",
          PaperFindings::sections);

  public static final Page COUPLING_PAGE = CouplingPage.PAGE.under(Page.Depth.UNLISTED);
  public static final Page TABLES_PAGE = TablesPage.PAGE.under(Page.Depth.UNLISTED);
  public static final Page CAREERS_PAGE = CareersPage.PAGE.under(Page.Depth.UNLISTED);
  public static final Page GROWTH_PAGE = GrowthPage.PAGE.under(Page.Depth.UNLISTED);
  public static final Page MISSES_PAGE = MissesPage.PAGE.under(Page.Depth.CHECK);

  public static final TableSpec<Ensemble> FIGURES_TABLE = AuditTables.FIGURES;
  public static final TableSpec<Coupling> COUPLING_TABLE = AuditTables.COUPLING;
  public static final TableSpec<Coupling> COUPLING_FIGURES_TABLE = AuditTables.COUPLING_FIGURES;

  private HerdPaper() {}
}
