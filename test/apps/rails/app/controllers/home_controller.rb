# frozen_string_literal: true

# Shows how many products there are.
class HomeController < ApplicationController
  def show
    @count = Product.count
  end
end
