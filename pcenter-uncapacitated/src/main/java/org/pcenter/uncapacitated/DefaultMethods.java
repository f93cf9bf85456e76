package org.pcenter.uncapacitated;

import org.pcenter.descent.CoveringMethod;
import org.pcenter.mean.MeanMethod;
import org.pcenter.model.Instance;
import org.pcenter.search.Method;
import org.pcenter.served.MostServedMethod;
import org.pcenter.served.ShareMethod;

/** Which method "auto" stands for, by objective. */
final class DefaultMethods {
  private DefaultMethods() {}

  static Method of(Instance instance) {
    return switch (instance.objective()) {
      case RADIUS, SITES -> instance.share().isPresent() ? new ShareMethod() : new CoveringMethod();

      case SERVED -> new MostServedMethod();

      case MEAN -> new MeanMethod();
    };
  }
}
