package crest.problem;

/**
 * The soil below a line, down to the next layer's. Where the line is above the ground, the layer
 * starts at the ground.
 */
public record Layer(Polyline top, Soil soil) {}
