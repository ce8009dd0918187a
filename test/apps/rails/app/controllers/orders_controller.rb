# frozen_string_literal: true

# Edits an order together with its lines.
class OrdersController < ApplicationController
  before_action { @order = Order.find(params[:id]) }

  def edit; end

  def update
    if @order.update(order_params)
      redirect_to edit_order_path(@order), notice: 'The order was saved.'
    else
      render :edit, status: :unprocessable_entity
    end
  end

  private

  def order_params
    params.require(:order).permit(:customer, lines_attributes: %i[id product qty rush position _destroy])
  end
end
