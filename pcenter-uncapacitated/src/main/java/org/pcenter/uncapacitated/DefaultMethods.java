package org.pcenter.uncapacitated;

import org.pcenter.descent.CoveringMethod;
import org.pcenter.mean.MeanMethod;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.search.Method;

/** Which method "auto" stands for, by objective. */
final class DefaultMethods {
  private DefaultMethods() {}

  static Method of(Instance instance) {
    return switch (instance.objective()) {
      case RADIUS, SITES -> new CoveringMethod();

      case SERVED -> throw new InputException("no algorithm finds the most served yet");

      case MEAN -> new MeanMethod();
    };
  }
}
