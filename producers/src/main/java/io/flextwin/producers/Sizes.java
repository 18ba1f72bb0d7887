package io.flextwin.producers;

/** What synthetic requests ask for: slots or Gb/s. */
public sealed interface Sizes permits Widths, Rates {}
