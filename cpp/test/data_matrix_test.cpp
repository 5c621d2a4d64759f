#include "sluice/data_matrix.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "test_networks.hpp"

namespace sluice {
namespace {

using Vector = std::vector<double>;

// More rows than a panel, and more columns than a stripe.
constexpr int kRows = 531;
constexpr int kColumns = 141;

// The parameter is the distance between a column's entries.
class DataMatrixTest : public testing::TestWithParam<int> {
 protected:
  DataMatrixTest() {
    for (int column = 0; column < kColumns; ++column) {
      for (int row = column % GetParam(); row < kRows; row += GetParam()) {
        rows.push_back(row);
      }
      start.push_back(static_cast<int>(rows.size()));
    }
    value = test::uniform(random, start.back(), -1, 1);
    std::iota(all.begin(), all.end(), 0);
  }

  // A' D A x.
  [[nodiscard]] Vector normal_product(const Vector& x) const {
    Vector image(kRows);
    Vector product(kColumns);
    for (const bool back : {false, true}) {
      for (int column = 0; column < kColumns; ++column) {
        for (int place = start[column]; place < start[column + 1]; ++place) {
          const int row = rows[place];
          (back ? product[column] : image[row]) +=
              value[place] * (back ? weights[row] * image[row] : x[column]);
        }
      }
    }
    return product;
  }

  static void expect_near(const Vector& x, const Vector& expected) {
    for (std::size_t i = 0; i < x.size(); ++i) {
      ASSERT_NEAR(x[i], expected[i], 1e-9) << "at entry " << i;
    }
  }

  std::mt19937 random{1};
  Context context{2};
  std::vector<int> start{0};
  std::vector<int> rows;
  std::vector<int> all = std::vector<int>(kColumns);
  Vector value;
  const Vector weights = test::uniform(random, kRows, 0.5, 2);
  const Vector planted = test::uniform(random, kColumns, -1, 1);
};

INSTANTIATE_TEST_SUITE_P(DenseAndSparse, DataMatrixTest, testing::Values(1, 3));

TEST_P(DataMatrixTest, ProductsSweepsAndFactorsAgreeOnAPlantedSolution) {
  DataMatrix matrix(context, kRows, start, GetParam() == 1 ? std::span<const int>() : rows);
  Vector dual(kRows);
  Vector product(kColumns);
  matrix.times(value.data(), planted, dual);
  for (int row = 0; row < kRows; ++row) {
    dual[row] *= weights[row];
  }
  matrix.transpose_times(value.data(), dual, product);
  expect_near(product, normal_product(planted));

  Vector diagonal(kColumns);
  Vector squares(kColumns);
  matrix.squares(value.data(), squares);
  matrix.select(value.data(), std::span(all).first(2), weights, std::span(diagonal).first(2));
  matrix.select(value.data(), all, Vector(kRows, 1), diagonal);
  expect_near(diagonal, squares);

  matrix.select(value.data(), all, weights, diagonal);
  Vector x = planted;
  EXPECT_LE(matrix.sweep(x, dual, Vector(kColumns), 1, 1, 1e-12, 1000), 1000);
  expect_near(x, Vector(kColumns));

  matrix.form_gram();
  matrix.gram_times(planted, product);
  expect_near(product, normal_product(planted));
  matrix.solve_face(all, Vector(kColumns), product);
  expect_near(product, planted);
}

}  // namespace
}  // namespace sluice
