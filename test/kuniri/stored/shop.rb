require "money/bank"
$rate, LIMIT = 1, 2
show(café) unless quiet

# Things to buy.
module Shop
  SIZES = [1, 2]

  def self.open(*doors, at: 9, &bell) = doors.each { |door| door.open }

  # A cart & its "lines".
  class Cart < Base
    # Its owner.
    attr_reader :owner
    @count = 0

    def initialize(owner) = @lines = [Line.new]

    private def total(tax = 0)
      if empty? then 0 elsif tax > 1 then 1 else 2 end
      case owner when Staff then free ? 0 : 1 end
      for line in lines do add while more end
      begin poll end while busy
      wait until ready
    end
  end

  class Line; end
end
