// MATMUL.
//
// A product of matrices is computed a tile at a time, with all of the tile in vector registers. The tile's
// rows of A are first packed into a panel that stays in the first-level cache while a block of B, which is
// read where it lies, passes by from the second. Packing also makes every layout of A look the same.
#include "runtime/abi/intrinsics.h"
#include "runtime/abi/program.h"
#include "runtime/intrinsics/instruction_sets.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#define UFORT_UNROLL _Pragma("GCC unroll 16")

namespace ufort::runtime {
namespace {

constexpr int64_t panelDepth = 128;
constexpr int64_t blockColumns = 384;
/// Below so many multiplications, packing costs more than it saves.
constexpr int64_t fewMultiplications = 100;

template <typename T> struct View {
  const T* base;
  int64_t rows;
  int64_t columns;
  int64_t rowStride;
  int64_t columnStride;

  static View of(const Matrix& m) {
    return {static_cast<const T*>(m.base), m.rows, m.columns, m.rowStride, m.columnStride};
  }
  UFORT_INLINE const T* at(int64_t row, int64_t column) const {
    return base + row * rowStride + column * columnStride;
  }
  View transposed() const { return {base, columns, rows, columnStride, rowStride}; }
  UFORT_INLINE View part(int64_t row, int64_t mostRows, int64_t column, int64_t mostColumns) const {
    return {at(row, column), std::min(mostRows, rows - row), std::min(mostColumns, columns - column),
            rowStride, columnStride};
  }
};

/// Copies rows of a real matrix into a panel of `Height` rows, with zeros below them.
struct PackReal {
  template <int Height, typename T> UFORT_INLINE static void run(T* __restrict panel, const View<T>& a) {
    if (a.rows < Height) std::fill_n(panel, Height * a.columns, T{0});
    if (a.rows == Height && a.rowStride == 1) {
      for (int64_t k = 0; k < a.columns; ++k)
        __builtin_memcpy(panel + k * Height, a.at(0, k), Height * sizeof(T));
      return;
    }
    for (int64_t row = 0; row < a.rows; ++row)
      for (int64_t k = 0; k < a.columns; ++k) panel[k * Height + row] = *a.at(row, k);
  }
};

/// A complex product is a real one of twice the rows and depth, once each element `x + iy` of A has become
/// the block [x -y; y x]. The view counts those rows and columns, so its strides are those of the complex
/// matrix, in complex elements.
struct PackComplex {
  template <int Height, typename T> UFORT_INLINE static void run(T* __restrict panel, const View<T>& a) {
    if (a.rows < Height) std::fill_n(panel, Height * a.columns, T{0});
    for (int64_t k = 0; k < a.columns; k += 2, panel += 2 * Height) {
      for (int64_t row = 0; row < a.rows; row += 2) {
        const T* element = a.at(row, k);
        panel[row] = panel[Height + row + 1] = element[0];
        panel[row + 1] = element[1];
        panel[Height + row] = -element[1];
      }
    }
  }
};

/// Where a tile goes.
template <typename T> struct Target {
  T* first;
  int64_t rows;
  int64_t columnStride;
  bool accumulates;
};

/// A tile of `Vectors` by `Columns` registers. B may have fewer columns; its last then stands in for the
/// rest.
template <int VectorBytes, int Vectors, int Columns, typename T>
UFORT_INLINE void multiplyTile(const Target<T>& c, const T* panel, const View<T>& b) {
  using V = Simd<T, VectorBytes>;
  constexpr int height = Vectors * V::width;
  typename V::Lanes sums[Columns][Vectors] = {};
  const T* columns[Columns];
  UFORT_UNROLL for (int j = 0; j < Columns; ++j) columns[j] = b.at(0, std::min<int64_t>(j, b.columns - 1));
  for (int64_t k = 0, offset = 0; k < b.rows; ++k, offset += b.rowStride, panel += height) {
    UFORT_UNROLL for (int j = 0; j < Columns; ++j) {
      UFORT_UNROLL for (int v = 0; v < Vectors; ++v) sums[j][v] +=
          V::at(panel + v * V::width) * columns[j][offset];
    }
  }
  if (c.rows == height && b.columns == Columns) {
    UFORT_UNROLL for (int j = 0; j < Columns; ++j) {
      UFORT_UNROLL for (int v = 0; v < Vectors; ++v) {
        T* place = c.first + j * c.columnStride + v * V::width;
        V::at(place) = c.accumulates ? V::at(place) + sums[j][v] : sums[j][v];
      }
    }
    return;
  }
  T tile[Columns][height];
  UFORT_UNROLL for (int j = 0; j < Columns; ++j) {
    UFORT_UNROLL for (int v = 0; v < Vectors; ++v) V::at(tile[j] + v * V::width) = sums[j][v];
  }
  for (int64_t j = 0; j < b.columns; ++j) {
    T* place = c.first + j * c.columnStride;
    for (int64_t row = 0; row < c.rows; ++row)
      place[row] = c.accumulates ? place[row] + tile[j][row] : tile[j][row];
  }
}

template <typename Pack> struct MatrixProduct {
  template <int VectorBytes, int Vectors, typename T>
  UFORT_INLINE static void multiplyPanel(Target<T> c, T* panel, const View<T>& a, const View<T>& b) {
    // Three vectors by so many columns fill the registers, with a few left for A and B.
    constexpr int wide = VectorBytes == 64 ? 8 : 4;
    Pack::template run<Vectors * Simd<T, VectorBytes>::width>(panel, a);
    for (int64_t column = 0; column < b.columns; column += wide, c.first += wide * c.columnStride) {
      const View<T> sliver = b.part(0, b.rows, column, wide);
      if (sliver.columns > wide / 2)
        multiplyTile<VectorBytes, Vectors, wide>(c, panel, sliver);
      else
        multiplyTile<VectorBytes, Vectors, wide / 2>(c, panel, sliver);
    }
  }

  template <int VectorBytes, typename T>
  UFORT_INLINE static void run(T* result, const View<T>* left, const View<T>* right) {
    constexpr int width = Simd<T, VectorBytes>::width;
    alignas(VectorBytes) T panel[3 * width * panelDepth];
    for (int64_t column = 0; column < right->columns; column += blockColumns) {
      for (int64_t k = 0; k < right->rows; k += panelDepth) {
        const View<T> b = right->part(k, panelDepth, column, blockColumns);
        for (int64_t row = 0; row < left->rows; row += 3 * width) {
          const View<T> a = left->part(row, 3 * width, k, panelDepth);
          const Target<T> c{result + row + column * left->rows, a.rows, left->rows, k > 0};
          if (a.rows > 2 * width)
            multiplyPanel<VectorBytes, 3>(c, panel, a, b);
          else if (a.rows > width)
            multiplyPanel<VectorBytes, 2>(c, panel, a, b);
          else
            multiplyPanel<VectorBytes, 1>(c, panel, a, b);
        }
      }
    }
  }
};

/// A matrix times a vector, which reads each element of the matrix once and in order.
struct VectorProduct {
  /// Adds multiples of contiguous columns to the result.
  template <int VectorBytes, int Columns, typename T>
  UFORT_INLINE static void addColumns(T* __restrict result, const View<T>& a, const View<T>& x,
                                      int64_t first) {
    using V = Simd<T, VectorBytes>;
    const T* columns[Columns];
    T factors[Columns];
    UFORT_UNROLL for (int j = 0; j < Columns; ++j) {
      columns[j] = a.at(0, first + j);
      factors[j] = *x.at(first + j, 0);
    }
    int64_t row = 0;
    for (; row + V::width <= a.rows; row += V::width) {
      typename V::Lanes sum = V::at(result + row);
      UFORT_UNROLL for (int j = 0; j < Columns; ++j) sum += V::at(columns[j] + row) * factors[j];
      V::at(result + row) = sum;
    }
    for (; row < a.rows; ++row) {
      UFORT_UNROLL for (int j = 0; j < Columns; ++j) result[row] += columns[j][row] * factors[j];
    }
  }

  /// Dot products of contiguous rows with a contiguous vector.
  template <int VectorBytes, int Rows, typename T>
  UFORT_INLINE static void dotRows(T* __restrict result, const View<T>& a, const T* x, int64_t first) {
    using V = Simd<T, VectorBytes>;
    typename V::Lanes sums[Rows] = {};
    const int64_t whole = a.columns - a.columns % V::width;
    for (int64_t k = 0; k < whole; k += V::width) {
      UFORT_UNROLL for (int i = 0; i < Rows; ++i) sums[i] += V::at(a.at(first + i, 0) + k) * V::at(x + k);
    }
    UFORT_UNROLL for (int i = 0; i < Rows; ++i) {
      T sum = 0;
      UFORT_UNROLL for (int lane = 0; lane < V::width; ++lane) sum += sums[i][lane];
      for (int64_t k = whole; k < a.columns; ++k) sum += a.at(first + i, 0)[k] * x[k];
      result[first + i] = sum;
    }
  }

  static bool fits(int64_t rows, int64_t rowStride, int64_t columnStride, int64_t vectorStride) {
    return (columnStride == 1 && vectorStride == 1) || (rowStride == 1 && rows > 1);
  }

  template <int VectorBytes, typename T>
  UFORT_INLINE static void run(T* result, const View<T>* matrix, const View<T>* vector) {
    const View<T> a = *matrix;
    const View<T> x = *vector;
    int64_t done = 0;
    if (a.columnStride == 1 && x.rowStride == 1) {
      for (; done + 4 <= a.rows; done += 4) dotRows<VectorBytes, 4>(result, a, x.base, done);
      for (; done < a.rows; ++done) dotRows<VectorBytes, 1>(result, a, x.base, done);
    } else {
      std::fill_n(result, a.rows, T{0});
      for (; done + 8 <= a.columns; done += 8) addColumns<VectorBytes, 8>(result, a, x, done);
      for (; done < a.columns; ++done) addColumns<VectorBytes, 1>(result, a, x, done);
    }
  }
};

template <typename T> void multiplyPlainly(T* __restrict result, const View<T>& a, const View<T>& b) {
  for (int64_t column = 0; column < b.columns; ++column) {
    for (int64_t row = 0; row < a.rows; ++row) {
      T sum = 0;
      for (int64_t k = 0; k < a.columns; ++k) sum += *a.at(row, k) * *b.at(k, column);
      *result++ = sum;
    }
  }
}

template <typename T> void multiplyByVector(T* result, const View<T>& a, const View<T>& x) {
  if (VectorProduct::fits(a.rows, a.rowStride, a.columnStride, x.rowStride))
    return runVectorized<VectorProduct>(result, &a, &x);
  multiplyPlainly(result, a, x);
}

template <typename T> void multiplyReal(void* memory, const Matrix& left, const Matrix& right) {
  T* result = static_cast<T*>(memory);
  const auto a = View<T>::of(left);
  const auto b = View<T>::of(right);
  if (a.rows * a.columns * b.columns < fewMultiplications) return multiplyPlainly(result, a, b);
  if (b.columns == 1) return multiplyByVector(result, a, b);
  if (a.rows == 1) return multiplyByVector(result, b.transposed(), a.transposed());
  runVectorized<MatrixProduct<PackReal>>(result, &a, &b);
}

template <typename T> void multiplyComplex(void* memory, const Matrix& left, const Matrix& right) {
  T* result = static_cast<T*>(memory);
  if (left.columns == 0) return std::fill(result, result + 2 * left.rows * right.columns, T{0});
  const View<T> a{static_cast<const T*>(left.base), 2 * left.rows, 2 * left.columns, left.rowStride,
                  left.columnStride};
  // The real and imaginary parts of B count as rows, so those must be evenly spaced.
  View<T> b{static_cast<const T*>(right.base), 2 * right.rows, right.columns, right.rowStride,
            2 * right.columnStride};
  T* copy = nullptr;
  if (right.rowStride != 1) {
    copy = static_cast<T*>(ufort_allocate(b.rows * b.columns * int64_t{sizeof(T)}, nullptr));
    for (int64_t column = 0; column < b.columns; ++column)
      for (int64_t row = 0; row < b.rows; row += 2)
        std::copy_n(b.at(row, column), 2, copy + row + column * b.rows);
    b = {copy, b.rows, b.columns, 1, b.rows};
  }
  runVectorized<MatrixProduct<PackComplex>>(result, &a, &std::as_const(b));
  std::free(copy);
}

} // namespace
} // namespace ufort::runtime

using namespace ufort::runtime;

// Unsigned, so that an overflow wraps as it does in compiled code.
void ufort_matmul_integer4(void* result, const Matrix* a, const Matrix* b) {
  multiplyReal<uint32_t>(result, *a, *b);
}
void ufort_matmul_real4(void* result, const Matrix* a, const Matrix* b) {
  multiplyReal<float>(result, *a, *b);
}
void ufort_matmul_real8(void* result, const Matrix* a, const Matrix* b) {
  multiplyReal<double>(result, *a, *b);
}
void ufort_matmul_complex4(void* result, const Matrix* a, const Matrix* b) {
  multiplyComplex<float>(result, *a, *b);
}
void ufort_matmul_complex8(void* result, const Matrix* a, const Matrix* b) {
  multiplyComplex<double>(result, *a, *b);
}
