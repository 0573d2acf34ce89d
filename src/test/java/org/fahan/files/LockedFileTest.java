package org.fahan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LockedFileTest {
  private final AtomicInteger tries = new AtomicInteger();

  private AtomicFile.Move lockedFor(int times) {
    return () -> {
      if (tries.incrementAndGet() <= times) {
        throw new FileSystemException("a.png", null, "it is being used by another process.");
      }
    };
  }

  @Test
  void aBriefLockIsWaitedOut() throws IOException {
    AtomicFile.patiently(lockedFor(2));
    assertThat(tries).hasValue(3);
  }

  @Test
  void aLastingLockIsNamed() {
    assertThatThrownBy(() -> AtomicFile.patiently(lockedFor(1000)))
        .hasMessageContaining("used by another process")
        .hasMessageContaining("close it there");
  }
}
