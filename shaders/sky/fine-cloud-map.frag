#define FINE_CLOUDS
#include "cloud-map"
