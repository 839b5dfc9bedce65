! A test that includes this runs twice. With -DFOLDED its operands are named constants, and each check must
! be a constant expression. Without, they are volatile, so that not even the optimizer knows them.
#ifdef FOLDED
#define OPERAND parameter
#define CHECK(condition) block; logical, parameter :: holds = condition; if (.not. holds) error stop __LINE__; end block
#else
#define OPERAND volatile
#define CHECK(condition) if (.not. (condition)) error stop __LINE__
#endif
#define NEAR(a, b) CHECK(abs((a) - (b)) <= 4*epsilon(abs(a))*abs(b))
