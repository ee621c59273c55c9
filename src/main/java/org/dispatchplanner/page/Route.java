package org.dispatchplanner.page;

import java.io.IOException;

/** Answers one kind of request for data. */
interface Route {
  Reply answer(Call call) throws IOException, InterruptedException;
}
