package org.heatprint.testing;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** A test class whose tests share one pipe. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class WithPipe {
    protected final PipeClient pipe = new PipeClient();

    @AfterAll
    void closePipe() {
        pipe.close();
    }
}
