// Tunes malloc for a short-lived process that allocates much and frees little.
#pragma once

namespace ufort::driver {

void prepareHeap();

} // namespace ufort::driver
