package throng.models.streets;

import throng.engine.RealParameter;

/** How one kind of particle moves and senses. */
record Kind(RealParameter speed, RealParameter radius, RealParameter noise) {}
