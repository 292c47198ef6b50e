#include "plant-instance"

attribute vec4 aRoot;
attribute vec4 aColourRank;
attribute vec4 aPose;
attribute vec4 aKind;

PlantInstance drawnPlant() {
  return plantInstance(aRoot, aColourRank, aPose, aKind);
}
