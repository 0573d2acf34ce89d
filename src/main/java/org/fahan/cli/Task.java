package org.fahan.cli;

import java.io.IOException;
import org.fahan.study.Studies;

/** One command, once its arguments have been read. */
interface Task {
  void run(Studies studies, Terminal terminal) throws IOException;
}
